#!/bin/busybox sh
# The first process of the emulated board. It swaps two programs back and forth, and judges by the kernel's trace of the lines.
. /common.sh
SWAPS=200

mount_all
create_chips
ip link set lo up
/plant0 --state /tmp/state >/tmp/started 2>/tmp/log &
old=$!
await test -s /tmp/started
drive 6 up
await is 17 1
drive 6 down

# Pulses on an ordinary and a fast input, each level for 20 ms or more.
(
  sent=0
  until [ -e /tmp/enough ]; do
    for level in up down; do
      drive 5 $level
      drive 13 $level
      usleep 20000
    done
    sent=$((sent + 1))
  done
  echo $sent >/tmp/sent
) &

base=$(sed -n 's/^gpiochip0: GPIOs \([0-9]*\)-.*/\1/p' /sys/kernel/debug/gpio)
echo 65536 >$TRACE/buffer_size_kb
echo "gpio == $((base + 18)) || (gpio == $((base + 17)) && value == 0)" >$TRACE/events/gpio/gpio_value/filter
echo 1 >$TRACE/events/gpio/enable
sleep 0.1

for swap in $(seq $SWAPS); do
  : >/tmp/started
  /plant$((swap % 2)) --state /tmp/state --take-over >/tmp/started 2>>/tmp/log &
  new=$!
  wait $old || echo "= the old process has failed in swap $swap"
  await test -s /tmp/started
  old=$new
done

touch /tmp/enough
await test -s /tmp/sent
echo 0 >$TRACE/tracing_on

# Each process has one scan thread, so a write by another thread is the first after a swap.
awk -v beat=$((base + 18)) '
  /^#/ { next }
  { sub(/:$/, "", $(NF - 4)) }
  $(NF - 3) != "gpio_value:" || $(NF - 2) != beat { glitches++; next }
  { thread = $(NF - 7); time = $(NF - 4) }
  before != "" && $NF == level { glitches++ }
  before != "" && thread != before { printf "%.2f\n", (time - then) * 1000 >"/tmp/gaps" }
  { before = thread; level = $NF; then = time }
  END { print "= glitches: " glitches + 0 }' $TRACE/trace
sort -n /tmp/gaps | awk '
  { gap[NR] = $1 }
  END { print "= swaps: " NR; print "= gap in ms: median " gap[int(NR / 2)] ", p99 " gap[int(NR * 0.99)] ", longest " gap[NR] }'

# Reads VD0 to VD8 with Modbus function 3.
set -- $({ printf '\0\1\0\0\0\6\1\3\0\0\0\6'; sleep 1; } | nc 127.0.0.1 502 | od -An -v -tu1 -j9)
echo "= pulses: $(cat /tmp/sent) sent, $(($3 * 256 + $4)) counted, $(($7 * 256 + $8)) on the fast input"
echo "= M8 has fired: ${12} time"
reboot -f
