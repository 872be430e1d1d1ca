# shellcheck shell=bash
# Installing what scripts/packages.txt lists.

# packages_for PURPOSE...
packages_for() {
    awk -v wanted=" $* " '
        { sub(/#.*/, "") }
        /^\[/ { chosen = index(wanted, " " substr($1, 2, length($1) - 2) " "); next }
        chosen && NF { print $1 }' "${root:?}/scripts/packages.txt"
}

# One a line, with the names that they provide: pkgconf, say, serves as pkg-config.
installed_packages() {
    dpkg-query --show --showformat '${db:Status-Status} ${Package},${Provides}\n' |
        sed -n 's/^installed //p' | tr ',' '\n' | awk 'NF { print $1 }'
}

can_install() { have dpkg-query && have apt-get; }

# sudo may ask for a password only where someone can type it.
as_root() {
    if [[ $(id -u) == 0 ]]; then
        "$@"
    elif ! have sudo; then
        return 1
    elif [[ -t 0 ]]; then
        sudo "$@"
    else
        sudo -n "$@"
    fi
}

# apt counts its steps on a descriptor of their own, which sudo would close.
apt_get() {
    as_root sh -c 'exec "$@" 3>&1' sh env DEBIAN_FRONTEND=noninteractive \
        apt-get -q -y -o DPkg::Lock::Timeout=120 -o Dpkg::Use-Pty=0 -o APT::Status-Fd=3 "$@"
}

# list_packages PURPOSE...
list_packages() {
    say "this system has no apt; ohmwalk needs its equivalents of these Debian packages:"
    packages_for "$@" | sed 's/^/    /' >&2
}

# install_packages PURPOSE...
# Without apt it can only list them, and the build then shows whether they are there.
install_packages() {
    local purpose
    for purpose; do
        [[ -n $(packages_for "$purpose") ]] || die "scripts/packages.txt has no group [$purpose]"
    done
    if ! can_install; then
        list_packages "$@"
        return
    fi
    local missing
    mapfile -t missing < <(packages_for "$@" | grep -vxFf <(installed_packages))
    ((${#missing[@]})) || return 0
    if ((${#missing[@]} > 4)); then
        say "installing ${#missing[@]} packages of scripts/packages.txt"
    else
        say "installing ${missing[*]}"
    fi
    # One unreachable source fails the update, while the others may still serve.
    logged "listing packages" apt_get update || say "could not refresh the package lists"
    logged installing apt_get install --no-install-recommends "${missing[@]}" ||
        die "could not install them; as root, run: apt-get install ${missing[*]}"
}
