"""A simulated balance behind `navigator.serial`. Chromium's port chooser cannot be driven headless."""

from playwright.sync_api import expect

SCRIPT = """(() => {
  const serial = new EventTarget();
  const balance = (window.simulatedBalance = { plugged: true, received: "", answer: null, options: null });
  let stream;
  const port = {
    readable: null,
    getInfo: () => ({ usbVendorId: 1027 }),
    async open(options) {
      if (this.readable || !balance.plugged) throw new DOMException("Failed to open", "NetworkError");
      balance.options = options;
      this.readable = new ReadableStream({ start: (controller) => { stream = controller; } });
      this.writable = new WritableStream({
        write(bytes) {
          balance.received += new TextDecoder().decode(bytes);
          if (balance.answer) balance.send(balance.answer);
        },
      });
    },
    async close() { this.readable = null; },
  };
  // In pieces, as a real port delivers it.
  balance.send = (text) =>
    text.match(/[^]{1,7}/g).forEach((piece) => stream.enqueue(new TextEncoder().encode(piece)));
  balance.unplug = () => {
    balance.plugged = false;
    port.readable = null;
    stream.error(new DOMException("The device has been lost.", "NetworkError"));
  };
  balance.plugIn = () => {
    balance.plugged = true;
    serial.dispatchEvent(new Event("connect"));
  };
  balance.done = () =>
    new Promise((resolve) => addEventListener("balance:done", () => resolve(), { once: true }));
  serial.requestPort = async () => (localStorage.setItem("simulated port", "allowed"), port);
  serial.getPorts = async () => (balance.plugged && localStorage.getItem("simulated port") ? [port] : []);
  Object.defineProperty(navigator, "serial", { value: serial });
})();"""


def stable(grams):
    """Mettler Toledo's line for a stable weight."""
    return f"S S {grams:>10} g"


class SimulatedBalance:
    """Make it before the page is opened. The laboratory needs a `Balance` on record."""

    def __init__(self, page):
        self.page, self.status = page, page.locator("#balance-bar [role=status]")
        page.add_init_script(SCRIPT)

    def connect(self):
        self.page.locator("[data-connect]").click()
        self.wait_until_connected()

    def wait_until_connected(self):
        expect(self.page.locator("#balance-bar")).to_have_attribute("data-state", "on")

    def print(self, *lines):
        """The balance's print button. Returns when the page has dealt with the lines."""
        self.wait_until_connected()
        script = "text => { const done = simulatedBalance.done(); simulatedBalance.send(text); return done; }"
        self.page.evaluate(script, "".join(f"{line}\r\n" for line in lines))

    def answer_with(self, line):
        """What it sends when the page asks for a weight."""
        self.page.evaluate("text => { simulatedBalance.answer = text; }", f"{line}\r\n")

    def unplug(self):
        self.page.evaluate("simulatedBalance.unplug()")

    def plug_in(self):
        self.page.evaluate("simulatedBalance.plugIn()")
