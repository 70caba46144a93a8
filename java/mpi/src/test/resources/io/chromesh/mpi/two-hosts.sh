#!/usr/bin/env bash
# Runs a command as one MPI rank on each of two hosts, which are network namespaces joined by a
# link of their own. Start it inside new user, network, host name and process namespaces.
#
#   two-hosts.sh DIRECTORY COMMAND...
set -euo pipefail
readonly not_allowed=77
directory=$1
shift
PATH=$PATH:/usr/sbin:/sbin

# This shell is on the first host. The second lives as long as its placeholder.
mkfifo "$directory/ready"
unshare --net --uts sh -c "echo > '$directory/ready'; exec sleep infinity" &
second=$!
read -r -t 10 <> "$directory/ready" || exit $not_allowed
on_second=(nsenter --target "$second" --net --uts)

ip link add wire type veth peer name wire netns "$second" || exit $not_allowed
set_up="hostname \$1 && ip link set lo up && ip address add \$2/24 dev wire && ip link set wire up"
sh -c "$set_up" sh first 192.0.2.1
"${on_second[@]}" sh -c "$set_up" sh second 192.0.2.2

# Takes the place of ssh.
cat > "$directory/agent" <<EOF
#!/bin/sh
shift
exec ${on_second[*]} sh -c "\$*"
EOF
chmod +x "$directory/agent"

export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 HWLOC_COMPONENTS=-opencl
TMPDIR=$directory mpirun --host 192.0.2.1,192.0.2.2 -np 2 --bind-to none \
  --mca plm_rsh_agent "$directory/agent" --mca pml ob1 --mca btl self,tcp --mca rtc ^hwloc \
  --mca btl_tcp_if_include wire --mca oob_tcp_if_include wire --mca mpi_yield_when_idle 1 \
  env "$@"
awk '$1 == "wire:" { print "received " $2 }' /proc/net/dev
