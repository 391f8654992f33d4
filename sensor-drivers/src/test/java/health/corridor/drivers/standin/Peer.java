package health.corridor.drivers.standin;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.messages.MethodCall;
import org.freedesktop.dbus.types.UInt16;
import org.freedesktop.dbus.types.Variant;

/** One device as BlueZ shows it, and the faults of the way to it. */
public final class Peer {
    private static final double ADVERTISES_EVERY_S = 0.1;

    public final VirtualDevice device;
    public final AtomicInteger connections = new AtomicInteger();
    public volatile boolean inRange = true;
    public volatile boolean stalled;

    /** The share of the stream's packets that vanish. Answers never do. */
    public volatile double loss;

    /** So many attempts end in le-connection-abort-by-local. */
    public volatile int aborts;

    /** So many attempts find that the device's object has just expired. */
    public volatile int expiries;

    public volatile int characteristicsLateMs;
    public volatile int answersLateMs;

    /** The first characteristic of the table appears so much later than the rest. */
    public volatile int firstLateMs;

    final String path;
    private final StandIn bluez;
    private final ObjectTree tree;
    private final Random chance;
    private final Map<String, VirtualDevice.Characteristic> characteristics = new HashMap<>();
    private final Map<String, String> notifying = new HashMap<>();
    private volatile MethodCall pending;
    private volatile boolean connected;
    private double advertisedS;
    private int handle;

    Peer(StandIn bluez, VirtualDevice device) {
        this.bluez = bluez;
        this.tree = bluez.tree;
        this.device = device;
        this.path = StandIn.ADAPTER + "/dev_" + device.address.replace(':', '_');
        this.chance = new Random(device.address.hashCode());
    }

    public String address() {
        return device.address;
    }

    public boolean connected() {
        return connected;
    }

    public boolean connecting() {
        return pending != null;
    }

    void tick() {
        double nowS = StandIn.nowS();
        device.advanceTo(nowS, (uuid, packet) -> {
            if (!stalled && chance.nextDouble() >= loss) {
                notify(uuid, packet);
            }
        });
        if (!inRange && connected) {
            hangUp();
        } else if (inRange && !connected && nowS - advertisedS > ADVERTISES_EVERY_S) {
            advertisedS = nowS;
            advertise();
        }
    }

    void unheard() {
        tree.unset(path, "RSSI");
    }

    void hangUp() {
        if (pending != null) {
            tree.fail(pending, "Failed", "le-connection-abort-by-local");
            pending = null;
        }
        if (connected) {
            connected = false;
            notifying.clear();
            characteristics.clear();
            device.subscribed.clear();
            tree.set(path, "ServicesResolved", false, "Connected", false);
            tree.remove(path + "/");
        }
    }

    void handle(MethodCall call, Object[] arguments) {
        if (call.getName().equals("Connect")) {
            connect(call);
        } else if (call.getName().equals("Disconnect")) {
            hangUp();
            tree.reply(call);
        } else {
            gatt(call, arguments, characteristics.get(call.getPath()));
        }
    }

    private void connect(MethodCall call) {
        if (bluez.scanning() || bluez.anyConnecting()) {
            bluez.complaints.add("a connection during a scan or another attempt");
        }
        if (pending != null) {
            tree.fail(call, "Failed", "Operation already in progress");
        } else if (connected) {
            tree.fail(call, "AlreadyConnected", "Already Connected");
        } else if (expiries > 0) {
            expiries--;
            tree.remove(path);
            tree.fail(call, "org.freedesktop.DBus.Error.UnknownObject", "Method \"Connect\" doesn't exist");
        } else {
            pending = call;
        }
    }

    private void advertise() {
        if (pending != null && aborts > 0) {
            aborts--;
            tree.set(path, "Connected", true);
            hangUp();
            bluez.later(50, () -> tree.set(path, "Connected", connected));
        } else if (pending != null) {
            accept();
        } else if (bluez.scanning() && tree.has(path)) {
            tree.set(path, "RSSI", (short) (-58 - chance.nextInt(6)));
        } else if (bluez.scanning()) {
            tree.add(
                    path,
                    "org.bluez.Device1",
                    "Address",
                    device.address,
                    "Name",
                    device.name,
                    "Alias",
                    device.name,
                    "Adapter",
                    new DBusPath(StandIn.ADAPTER),
                    "UUIDs",
                    device.advertised,
                    "RSSI",
                    (short) -60,
                    "Connected",
                    false,
                    "ServicesResolved",
                    false,
                    "AddressType",
                    "random",
                    "Bonded",
                    false,
                    "Trusted",
                    false,
                    "Blocked",
                    false,
                    "LegacyPairing",
                    false,
                    "Paired",
                    false);
        }
    }

    private void accept() {
        // Read first: a test that sees the count rise may set the delay for the next connection.
        int firstMs = firstLateMs;
        int connection = connections.incrementAndGet();
        connected = true;
        tree.set(path, "Connected", true);
        tree.reply(pending);
        pending = null;
        List<VirtualDevice.Characteristic> all = device.characteristics;
        int late = firstMs == 0 ? 0 : 1;
        publishAfter(characteristicsLateMs, connection, all.subList(late, all.size()));
        publishAfter(firstMs, connection, all.subList(0, late));
        tree.set(path, "ServicesResolved", true);
    }

    private void publishAfter(int delayMs, int connection, List<VirtualDevice.Characteristic> part) {
        if (delayMs == 0) {
            publish(part);
        } else {
            bluez.later(delayMs, () -> {
                if (connected && connections.get() == connection) {
                    publish(part);
                }
            });
        }
    }

    /** At other paths every time. */
    private void publish(List<VirtualDevice.Characteristic> part) {
        Map<String, String> services = new HashMap<>();
        for (VirtualDevice.Characteristic each : part) {
            String service = services.computeIfAbsent(each.service(), uuid -> {
                String added = path + "/service%04x".formatted(++handle);
                tree.add(added, "org.bluez.GattService1", "UUID", uuid, "Device", new DBusPath(path), "Primary", true);
                return added;
            });
            String added = service + "/char%04x".formatted(++handle);
            characteristics.put(added, each);
            tree.add(
                    added,
                    "org.bluez.GattCharacteristic1",
                    "UUID",
                    each.uuid(),
                    "Service",
                    new DBusPath(service),
                    "Flags",
                    each.flags(),
                    "Notifying",
                    false,
                    "MTU",
                    new UInt16(247));
        }
    }

    private void gatt(MethodCall call, Object[] arguments, VirtualDevice.Characteristic target) {
        List<String> flags = target.flags();
        if (call.getName().equals("ReadValue") && flags.contains("read")) {
            byte[] value = device.read(target.uuid());
            tree.set(call.getPath(), "Value", value); // which looks like a notification
            tree.reply(call, "ay", (Object) value);
        } else if (call.getName().equals("WriteValue") && allowed(flags, ((Map<?, ?>) arguments[1]).get("type"))) {
            tree.reply(call);
            device.write(target.uuid(), bytes(arguments[0]), (uuid, packet) -> {
                if (answersLateMs == 0) {
                    notify(uuid, packet);
                } else {
                    bluez.later(answersLateMs, () -> notify(uuid, packet));
                }
            });
        } else if (call.getName().equals("StartNotify") && (flags.contains("notify") || flags.contains("indicate"))) {
            notifying.put(target.uuid(), call.getPath());
            device.subscribed.add(target.uuid());
            tree.set(call.getPath(), "Notifying", true);
            tree.reply(call);
        } else if (call.getName().equals("StopNotify")) {
            notifying.remove(target.uuid());
            device.subscribed.remove(target.uuid());
            tree.set(call.getPath(), "Notifying", false);
            tree.reply(call);
        } else {
            bluez.complaints.add(call.getName() + " on " + target);
            tree.fail(call, "NotSupported", "Operation is not supported");
        }
    }

    private void notify(String uuid, byte[] packet) {
        if (notifying.containsKey(uuid)) {
            tree.set(notifying.get(uuid), "Value", packet);
        }
    }

    private static boolean allowed(List<String> flags, Object type) {
        return type instanceof Variant<?> named
                ? flags.contains(named.getValue().equals("command") ? "write-without-response" : "write")
                : flags.stream().anyMatch(flag -> flag.startsWith("write"));
    }

    private static byte[] bytes(Object value) {
        if (value instanceof List<?> list) {
            ByteBuffer bytes = ByteBuffer.allocate(list.size());
            list.forEach(each -> bytes.put((Byte) each));
            return bytes.array();
        }
        return (byte[]) value;
    }
}
