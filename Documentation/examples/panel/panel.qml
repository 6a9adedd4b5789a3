// SPDX-License-Identifier: GPL-2.0-only
import QtQuick

Window {
    id: window

    // The panel's rotation, 90 or 270, is the last word of the command line.
    readonly property int angle: Number(Qt.application.arguments.slice(-1)[0])

    visibility: Window.FullScreen

    Item {
        anchors.centerIn: parent
        width: window.height
        height: window.width
        rotation: window.angle

        // Your own items go here, in place of these two.
        Image {
            anchors.fill: parent
            source: "picture.png"
        }

        TapHandler {
            onTapped: point => console.log("touch", Math.round(point.position.x),
                                           Math.round(point.position.y))
        }
    }
}
