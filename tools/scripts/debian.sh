# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Packages of any Debian suite and architecture, from the mirror that this machine
# uses. apt keeps its state in the cache, so the machine itself does not change.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"

KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

mirror()
{
	local uri=${LCDKIT_MIRROR:-}

	# shellcheck disable=SC2016 # these variables are apt's
	[[ -n $uri ]] || uri=$(apt-get indextargets --format '$(REPO_URI)' \
		'Origin: Debian' 'Label: Debian' 2>/dev/null | sed -n 1p)
	[[ -n $uri ]] || die "apt knows no Debian mirror: run 'apt-get update'," \
			     "or name one with LCDKIT_MIRROR=<url>"
	echo "$uri"
}

host_suite()
{
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release | grep -xE 'bookworm|trixie' ||
		die "this needs Debian 12 or 13"
}

# suite_apt SUITE ARCH PROGRAM [ARGUMENT]...: run apt-get or apt-cache on that suite.
suite_apt()
{
	local suite=$1 arch=$2 state=$CACHE/apt/$1-$2 uri options

	options=(-o Dir::State="$state" -o Dir::State::status=/dev/null -o Dir::Cache="$state"
		 -o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=/dev/null
		 -o Dir::Etc::Preferences=/dev/null -o Dir::Etc::PreferencesParts=/dev/null
		 -o Dir::Cache::pkgcache=pkgcache.bin -o Acquire::GzipIndexes=false
		 -o APT::Architecture="$arch" -o APT::Architectures="$arch"
		 -o APT::Sandbox::User="$(id -un)" -o Acquire::Languages=none -o Acquire::Retries=3)
	(
		lock "$state.lock"
		# A mirror drops a package soon after its successor comes.
		[[ -z $(find "$state/updated" -mmin -720 2>/dev/null) ]] || exit 0
		uri=$(mirror) || exit
		mkdir -p "$state/lists/partial"
		printf "deb [signed-by=$KEYRING target=Packages] %s %s main\n" \
			"$uri" "${suite%-backports}" "$uri" "$suite" | uniq >"$state/sources.list"
		logged "$state/update.log" apt-get "${options[@]}" --error-on=any update
		touch "$state/updated"
	) || return
	"$3" "${options[@]}" "${@:4}"
}

# newest SUITE ARCH REGEX: the last, in version order, of the packages so named.
newest()
{
	suite_apt "$1" "$2" apt-cache pkgnames | grep -xE "$3" | sort -V | tail -n 1 | grep . ||
		die "Debian's $1 has no package for $2 that matches $3"
}

# unpack SUITE ARCH PACKAGE...: print a directory that holds these packages' files.
unpack()
(
	local files root deb

	files=$(cd / && suite_apt "$1" "$2" apt-get download --print-uris "${@:3}") || exit
	root=$CACHE/unpacked/${3%=*}-$2-$(cut -d' ' -f2 <<<"$files" | digest)
	lock "$root.lock"
	if [[ ! -d $root ]]; then
		say "fetching ${3%=*}$( (($# == 3)) || echo " and $(($# - 3)) more") from $1"
		rm -rf "$root.part"
		mkdir "$root.part" && cd "$root.part" || exit
		logged "$root.log" suite_apt "$1" "$2" apt-get download "${@:3}"
		for deb in *.deb; do
			dpkg-deb -x "$deb" . && rm "$deb" || exit
		done
		mv "$root.part" "$root"
	fi
	echo "$root"
)

# unpack_whole SUITE ARCH PACKAGE...: the same, with all that they need but for Debian's
# essential packages.
unpack_whole()
{
	local packages

	packages=$(suite_apt "$1" "$2" apt-get --simulate --no-install-recommends -t "$1" \
			install "${@:3}" | awk '$1 == "Inst" { print $2 "=" substr($3, 2) }' |
		   tac | grep .) || die "Debian's $1 cannot install ${*:3}"
	# shellcheck disable=SC2086 # names have no spaces
	unpack "$1" "$2" $packages
}
