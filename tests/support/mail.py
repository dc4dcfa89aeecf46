"""A real mail server on loopback."""

from email import message_from_bytes, policy

from aiosmtpd.controller import Controller

from joulebook.runtime.address import Address


class MailServer:
    """It has its port from the start, but listens only inside `with`."""

    def __init__(self):
        self.port = Address.free("127.0.0.1", 0).port
        self.url = f"smtp://127.0.0.1:{self.port}"
        self.messages = []
        self.refused = set()

    def use_in(self, settings):
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", self.port
        return self

    async def handle_DATA(self, server, session, envelope):
        if self.refused & set(envelope.rcpt_tos):
            return "450 Try again later"
        self.messages.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"

    def __enter__(self):
        self.controller = Controller(self, hostname="127.0.0.1", port=self.port, server_hostname="localhost")
        self.controller.start()
        return self

    def __exit__(self, *exception):
        self.controller.stop()
