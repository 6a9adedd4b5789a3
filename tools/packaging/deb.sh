#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Build the lcdkit-dkms package for this machine's architecture, in out/.

. "$(dirname "$0")/lib.sh"

"$TOP/tools/scripts/packages.sh" deb
umask 022
version=$(version)
work=$TOP/out/deb
tree=$work/lcdkit-$version
rm -rf "$work" "$TOP"/out/lcdkit-dkms_*.deb

copy_drivers "$tree"
cp -r "$TOP"/{dkms.conf,Documentation,dts,tools} "$tree"
cp -r "$TOP/tools/packaging/debian" "$tree"

# The version stands in dkms.conf alone, and the history in git.
date=$(git -C "$TOP" log -1 --format=%cD 2>/dev/null || date -R)
cat >"$tree/debian/changelog" <<-END
	lcdkit ($version) unstable; urgency=medium

	  * Built from the lcdkit source tree.

	 -- $(sed -n 's/^Maintainer: //p' "$tree/debian/control")  $date
END

cd "$tree"
DEB_BUILD_OPTIONS=noautodbgsym logged "$work/log" dpkg-buildpackage --build=binary --no-sign
mv "$work"/lcdkit-dkms_*.deb "$TOP/out"
echo "$TOP"/out/lcdkit-dkms_*.deb
