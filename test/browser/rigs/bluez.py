"""Plays BlueZ on a private D-Bus, with one paired, made-up receiver.

Usage: bluez.py <bus address> rfcomm|nordic|ublox|hm10
Reads the lines "send <hex>", "leave" and "return". Prints "ready", "got <hex>" and "fault <text>".
"""

import os
import socket
import sys

import dbus
import dbus.mainloop.glib
import dbus.service
from gi.repository import GLib

BUS_ADDRESS, KIND = sys.argv[1:]
PACKET_BYTES = 20
UBLOX_CREDITS = 4

short = '0000{}-0000-1000-8000-00805f9b34fb'.format
nordic = '6e40000{}-b5a3-f393-e0a9-e50e24dcca9e'.format
ublox = '2456e1b9-26e2-8f83-e744-f34f01e9d70{}'.format
BOTH_WAYS = ['write', 'write-without-response', 'notify']
SERVICE_UUID, CHARACTERISTICS = {
    'rfcomm': (short('1101'), []),
    'nordic': (nordic(1), [(nordic(3), ['notify']), (nordic(2), ['write'])]),
    'ublox': (ublox(1), [(ublox(3), BOTH_WAYS), (ublox(4), BOTH_WAYS)]),
    'hm10': (short('ffe0'), [(short('ffe1'), ['write-without-response', 'notify'])]),
}[KIND]

ADAPTER = '/org/bluez/hci0'
DEVICE = ADAPTER + '/dev_00_11_22_33_44_55'
SERVICE = DEVICE + '/service0001'
DATA, SECOND = SERVICE + '/char0010', SERVICE + '/char0020'
I_ADAPTER, I_DEVICE, I_CHARACTERISTIC = 'org.bluez.Adapter1', 'org.bluez.Device1', 'org.bluez.GattCharacteristic1'

objects = {
    '/org/bluez': {'org.bluez.ProfileManager1': {}, 'org.bluez.AgentManager1': {}},
    ADAPTER: {I_ADAPTER: dict(Address='00:00:00:00:00:01', Name='rig', Alias='rig', Powered=True, Discovering=False)},
    DEVICE: {
        I_DEVICE: dict(
            Address='00:11:22:33:44:55', Name='RTK', Alias='RTK', Adapter=dbus.ObjectPath(ADAPTER), Paired=True,
            Connected=False, ServicesResolved=False, UUIDs=[SERVICE_UUID], Class=dbus.UInt32(0x1F00),
        )
    },
}
if CHARACTERISTICS:
    objects[SERVICE] = {'org.bluez.GattService1': dict(UUID=SERVICE_UUID, Device=dbus.ObjectPath(DEVICE), Primary=True)}
for path, (uuid, flags) in zip([DATA, SECOND], CHARACTERISTICS):
    objects[path] = {I_CHARACTERISTIC: dict(UUID=uuid, Service=dbus.ObjectPath(SERVICE), Flags=flags, Notifying=False)}
    objects[path + '/desc0001'] = {
        'org.bluez.GattDescriptor1': dict(UUID=short('2902'), Characteristic=dbus.ObjectPath(path))
    }


def say(*words):
    print(*words, flush=True)


class Receiver:
    def __init__(self):
        self.in_range = True
        self.profile = None
        self.rfcomm = None
        self.forget_link()

    def forget_link(self):
        self.unsent = b''
        # u-blox SPS: how many packets each side may still send. None until the browser asks for flow control.
        self.own_credits = None
        self.browser_credits = 0

    def require_range(self):
        if not self.in_range:
            raise dbus.DBusException('out of range', name='org.bluez.Error.Failed')

    def send(self, data):
        if self.rfcomm:
            self.rfcomm.sendall(data)
        elif DATA in objects and objects[DATA][I_CHARACTERISTIC]['Notifying']:
            self.unsent += data
            self.notify()

    def notify(self):
        while self.unsent and (KIND != 'ublox' or self.own_credits):
            packet, self.unsent = self.unsent[:PACKET_BYTES], self.unsent[PACKET_BYTES:]
            nodes[DATA].set(I_CHARACTERISTIC, Value=dbus.ByteArray(packet))
            if KIND == 'ublox':
                self.own_credits -= 1

    def written(self, path, data):
        if KIND == 'ublox' and path == SECOND:
            if self.own_credits is None:
                self.grant_credits()
            self.own_credits = (self.own_credits or 0) + data[0]
            return self.notify()
        if len(data) > PACKET_BYTES:
            say('fault', 'a packet of', len(data), 'bytes')
        if KIND == 'ublox':
            self.spend_browser_credit()
        say('got', data.hex())

    def spend_browser_credit(self):
        self.browser_credits -= 1
        if self.browser_credits < 0:
            say('fault', 'a packet without a credit')
        if self.browser_credits == 0:
            GLib.timeout_add(30, self.grant_credits)

    def grant_credits(self):
        self.browser_credits += UBLOX_CREDITS
        nodes[SECOND].set(I_CHARACTERISTIC, Value=dbus.ByteArray(bytes([UBLOX_CREDITS])))

    def read_rfcomm(self, link, _condition):
        try:
            data = link.recv(4096)
        except OSError:
            data = b''
        if data:
            say('got', data.hex())
        elif link is self.rfcomm:
            self.disconnect()
        return bool(data)

    def disconnect(self):
        if self.rfcomm:
            self.rfcomm.shutdown(socket.SHUT_RDWR)
        self.rfcomm = None
        self.forget_link()
        for path in {DATA, SECOND} & objects.keys():
            nodes[path].set(I_CHARACTERISTIC, Notifying=False)
        nodes[DEVICE].set(I_DEVICE, Connected=False, ServicesResolved=False)


method = dbus.service.method


class Node(dbus.service.Object):
    """Any of BlueZ's objects: each answers the methods of them all."""

    def __init__(self, path):
        super().__init__(bus, path)
        self.path = path

    def set(self, interface, **properties):
        objects[self.path][interface].update(properties)
        self.PropertiesChanged(interface, properties, [])

    @dbus.service.signal('org.freedesktop.DBus.Properties', 'sa{sv}as')
    def PropertiesChanged(self, interface, changed, invalidated):
        pass

    @method('org.freedesktop.DBus.ObjectManager', '', 'a{oa{sa{sv}}}')
    def GetManagedObjects(self):
        return objects

    @method('org.freedesktop.DBus.Properties', 's', 'a{sv}')
    def GetAll(self, interface):
        return objects[self.path][interface]

    @method('org.bluez.AgentManager1', 'os')
    def RegisterAgent(self, path, capability):
        pass

    @method('org.bluez.AgentManager1', 'o')
    def RequestDefaultAgent(self, path):
        pass

    @method('org.bluez.ProfileManager1', 'osa{sv}', sender_keyword='sender')
    def RegisterProfile(self, path, uuid, options, sender):
        receiver.profile = (sender, path)

    @method('org.bluez.ProfileManager1', 'o')
    def UnregisterProfile(self, path):
        pass

    @method(I_DEVICE, 's', async_callbacks=('done', 'failed'))
    def ConnectProfile(self, uuid, done, failed):
        receiver.require_range()
        receiver.rfcomm, theirs = socket.socketpair()
        GLib.io_add_watch(receiver.rfcomm, GLib.IO_IN | GLib.IO_HUP, receiver.read_rfcomm)
        self.set(I_DEVICE, Connected=True)
        arguments = (DEVICE, dbus.types.UnixFd(theirs), {})
        bus.call_async(*receiver.profile, 'org.bluez.Profile1', 'NewConnection', 'oha{sv}', arguments, done, failed)
        theirs.close()

    @method(I_DEVICE)
    def Connect(self):
        receiver.require_range()
        self.set(I_DEVICE, Connected=True)
        self.set(I_DEVICE, ServicesResolved=True)

    @method(I_DEVICE)
    def Disconnect(self):
        receiver.disconnect()

    @method(I_ADAPTER, 'a{sv}')
    def SetDiscoveryFilter(self, wanted):
        pass

    @method(I_ADAPTER)
    def StartDiscovery(self):
        self.set(I_ADAPTER, Discovering=True)
        nodes[DEVICE].set(I_DEVICE, RSSI=dbus.Int16(-40))

    @method(I_ADAPTER)
    def StopDiscovery(self):
        self.set(I_ADAPTER, Discovering=False)

    @method(I_CHARACTERISTIC)
    def StartNotify(self):
        self.set(I_CHARACTERISTIC, Notifying=True)

    @method(I_CHARACTERISTIC)
    def StopNotify(self):
        self.set(I_CHARACTERISTIC, Notifying=False)

    @method(I_CHARACTERISTIC, 'aya{sv}')
    def WriteValue(self, value, options):
        receiver.written(self.path, bytes(value))


def obey(line):
    command, _, data = line.partition(' ')
    if command == 'send':
        return receiver.send(bytes.fromhex(data))
    receiver.in_range = command == 'return'
    if not receiver.in_range:
        receiver.disconnect()


def read_commands(*_):
    global unread
    data = os.read(0, 65536)
    if not data:
        sys.exit()
    *lines, unread = (unread + data.decode()).split('\n')
    for line in lines:
        obey(line)
    return True


dbus.mainloop.glib.DBusGMainLoop(set_as_default=True)
bus = dbus.bus.BusConnection(BUS_ADDRESS)
receiver = Receiver()
nodes = {path: Node(path) for path in ['/', *objects]}
name = dbus.service.BusName('org.bluez', bus)
unread = ''
GLib.io_add_watch(0, GLib.IO_IN | GLib.IO_HUP, read_commands)
say('ready')
GLib.MainLoop().run()
