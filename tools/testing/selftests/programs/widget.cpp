// SPDX-License-Identifier: GPL-2.0-only
/* A full-screen widget that shows picture.png, and prints where it is pressed. */

#include <QtGui/QMouseEvent>
#include <QtGui/QPainter>
#include <QtGui/QScreen>
#include <QtWidgets/QApplication>
#include <QtWidgets/QWidget>

class Picture : public QWidget
{
	QPixmap picture{"picture.png"};

	void paintEvent(QPaintEvent *) override
	{
		QPainter(this).drawPixmap(rect(), picture);
	}

	void mousePressEvent(QMouseEvent *event) override
	{
		qInfo("touch %d %d", event->pos().x(), event->pos().y());
	}
};

int main(int argc, char **argv)
{
	QApplication application(argc, argv);
	QSizeF size = application.primaryScreen()->physicalSize();
	Picture picture;

	qInfo("%.0f x %.0f mm", size.width(), size.height());
	picture.showFullScreen();

	return application.exec();
}
