#!/bin/sh
# Usage: container.sh ROOT HOSTS HOSTNAME USER READ_ONLY [MOUNT...] -- COMMAND...
# Runs a command as a container would, in the new mount and host-name namespaces that it is given.
# A mount is own:FOLDER, tmpfs:FOLDER, rw:FOLDER:SOURCE or ro:FOLDER:SOURCE.
set -eu
inside=$PATH PATH=/usr/bin:/bin:/usr/sbin:/sbin
root=$1 hosts=$2 name=$3 user=$4 read_only=$5
shift 5

# Only root can be another user.
become="setpriv --reuid $user --regid $user --clear-groups --no-new-privs"
[ "$(id -u)" -eq 0 ] || become='' user=$(id -u)

mount -t tmpfs -o mode=755 root "$root"
mkdir "$root/etc" && mkdir -m 1777 "$root/tmp"
cp "$hosts" "$root/etc/hosts"
echo "user:x:$user:$user::/nonexistent:/bin/false" >"$root/etc/passwd"
echo 'hosts: files' >"$root/etc/nsswitch.conf"
hostname "$name"
for folder in /bin /dev /etc/alternatives /etc/ssl /lib /lib64 /opt /proc /sbin /sys /usr ${SERVERS_FOLDER-}; do
  if [ -d "$folder" ]; then mkdir -p "$root$folder" && mount --rbind "$folder" "$root$folder"; fi
done

while [ "$1" != -- ]; do
  kind=${1%%:*} rest=${1#*:}
  target=$root${rest%%:*} source=${rest#*:}
  if [ "$kind" = ro ] && [ -f "$source" ]; then mkdir -p "${target%/*}" && touch "$target"; else mkdir -p "$target"; fi
  case $kind in
    own) chown "$user" "$target" ;;
    tmpfs) mount -t tmpfs tmpfs "$target" ;;
    *)
      # An empty volume takes the owner of the folder that it covers.
      [ "$kind" = ro ] || [ -n "$(ls -A "$source")" ] || chown --reference "$target" "$source"
      mount --bind -o "$kind" "$source" "$target"
      ;;
  esac
  shift
done
shift

[ "$read_only" != true ] || mount -o remount,bind,ro "$root"
# shellcheck disable=SC2086
exec chroot "$root" $become env --chdir /app PATH="$inside" "$@"
