"""Sealing of issued reports."""

from .environment import env, secret

# A PKCS #12 file with the laboratory's certificate, its chain and its private key.
REPORT_SEAL_FILE = env.str("REPORT_SEAL_FILE", default="")
REPORT_SEAL_PASSWORD = secret("REPORT_SEAL_PASSWORD")
