# Debian's packages for other releases and processors, unpacked into build/roots, and builds against
# them. The machine's own apt state is left alone. Sourced, after common.sh.
# shellcheck shell=bash

ROOTS=$PWD/build/roots

own_release() { sed -n 's/^VERSION_CODENAME=//p' /etc/os-release; }

# foreign_apt ARCH RELEASE TOOL ARG...: apt-get or apt-cache, from the mirror that the machine uses.
foreign_apt() {
    local state=$PWD/build/apt/$2-$1 mirror
    local options=(-o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "Dir::State=$state"
        -o "Dir::State::status=$state/status" -o "Dir::Cache=$state" -o "Dir::Etc::SourceList=$state/sources.list"
        -o Dir::Etc::SourceParts=/dev/null -o Acquire::Languages=none -o Acquire::Retries=3 -o Debug::NoLocking=1)
    if [[ ! -e $state/updated ]]; then
        mirror=$(apt-get indextargets --format "\$(REPO_URI)" 'Label: Debian' | sed -n 1p)
        mkdir -p "$state"/{lists,archives}/partial
        : >"$state/status"
        echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${mirror:?no Debian mirror in apt} $2 main" >"$state/sources.list"
        quietly apt-get "${options[@]}" --error-on=any update
        : >"$state/updated"
    fi
    (cd "$state/archives" && "$3" "${options[@]}" "${@:4}")
}

# unpack ARCH RELEASE ROOT download|install PACKAGE...: with `install`, what they depend on too.
# The root's file shlibs, which is written last, names the package of each library.
unpack() {
    local root=$ROOTS/$3 package link
    [[ ! -e $root/shlibs ]] || return 0
    quietly foreign_apt "$1" "$2" apt-get -y --download-only --no-install-recommends "${@:4}"
    rm -rf "$root"
    mkdir -p "$root/usr/"{bin,lib}
    ln -sfn usr/bin "$root/bin"
    ln -sfn usr/lib "$root/lib"
    for package in "build/apt/$2-$1"/archives/*.deb; do
        dpkg-deb --fsys-tarfile "$package" | tar -xC "$root" --keep-directory-symlink --exclude=./usr/share
        dpkg-deb --info "$package" shlibs 2>/dev/null >>"$root/shlibs.part" || true
        rm "$package"
    done
    find "$root" -lname '/*' | while read -r link; do ln -sfnr "$root$(readlink "$link")" "$link"; done
    find "$root" -name '*.pc' -type f -exec sed -i "s|=/usr|=$root/usr|; s|-L/usr|-L$root/usr|" {} +
    mv "$root/shlibs.part" "$root/shlibs"
}

# unpack_kernel RELEASE: what an emulated Pi 3 needs of the arm64 kernel, into build/roots/kernel.
unpack_kernel() {
    local root=$ROOTS/kernel name
    [[ ! -e $root/done-with-uinput ]] || return 0
    name=$(foreign_apt arm64 "$1" apt-cache depends linux-image-arm64 | sed -n 's/^ *Depends: \(linux-image\)/\1/p')
    quietly foreign_apt arm64 "$1" apt-get download "$name"
    mkdir -p "$root"
    dpkg-deb --fsys-tarfile "build/apt/$1-arm64/archives/$name"_*.deb | tar -xC "$root" --transform 's|.*/||' \
        --wildcards './boot/vmlinuz-*' '*/bcm2837-rpi-3-b.dtb' '*/bcm2835_wdt.ko*' '*/mmc/host/bcm2835.ko*' \
        '*/input/evdev.ko*' '*/input/misc/uinput.ko*'
    rm "build/apt/$1-arm64/archives/$name"_*.deb
    : >"$root/done-with-uinput"
}

# The words of a text, as items of a list of meson's.
as_list() { sed -E "s/([^ ]+)/'\1',/g" <<<"$1"; }

# write_cross_file FILE TRIPLET -rpath|-rpath-link ROOT...: for meson. The first root that has a
# library supplies it.
write_cross_file() {
    local root search='' link='' include='' file=$1
    for root in "${@:4}"; do
        root=$ROOTS/$root
        search+="'$root/usr/lib/$2/pkgconfig', '$root/usr/lib/pkgconfig', "
        include+="'-isystem$root/usr/include/$2', "
        link+="'-Wl,$3,$root/usr/lib/$2', "
    done
    cat >"$file" <<EOF
[binaries]
c = '$2-gcc'
ar = '$2-ar'
strip = '$2-strip'
pkgconfig = 'pkg-config'
[properties]
pkg_config_libdir = [$search '/usr/lib/$2/pkgconfig', '/usr/lib/pkgconfig', '/usr/share/pkgconfig']
[built-in options]
c_args = [$include$(as_list "${CFLAGS:-} ${CPPFLAGS:-}")]
c_link_args = [$link$(as_list "${LDFLAGS:-}")]
[host_machine]
system = 'linux'
cpu_family = '${2%%-*}'
cpu = '${2%%-*}'
endian = 'little'
EOF
}

# build_against NAME TRIPLET ROOT...: into build/NAME.
build_against() {
    write_cross_file "build/$1.ini" "$2" -rpath "${@:3}"
    build "$1" -Dwerror=true --cross-file "build/$1.ini"
}
