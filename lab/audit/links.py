"""The hash chain's stored format. Issued reports and backups quote it, so it can never change."""

import hashlib
import re
import struct
from typing import NamedTuple

FIRST_DIGEST = bytes(32)

# Names its columns, and depends on no session setting: it holds in any cluster and after any migration.
ENTRY_DIGEST = """sha256(convert_to(jsonb_build_array(
    entry.id, to_char(entry.at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US'),
    entry.table_name, entry.record_id, entry.action, entry.old_values, entry.new_values,
    entry.user_id, entry.user_name, entry.via, entry.via_name, entry.reason
)::text, 'UTF8'))"""


def link_digest(previous: bytes, position: int, settled_id: int, entry_digest: bytes) -> bytes:
    return hashlib.sha256(previous + struct.pack(">qq", position, settled_id) + entry_digest).digest()


class Head(NamedTuple):
    """The chain's length and last digest, which vouch for all before. As text: `1234:9f86…`."""

    position: int
    digest: str

    def __str__(self) -> str:
        return f"{self.position}:{self.digest}"

    @classmethod
    def parse(cls, text: str) -> "Head":
        """Spaces and line breaks, as in a printed report, are passed over."""
        match = re.fullmatch(r"([0-9]{1,18}):([0-9a-f]{64})", "".join(text.lower().split()))
        if not match:
            raise ValueError("A head is a number, a colon and 64 hexadecimal digits.")
        return cls(int(match[1]), match[2])
