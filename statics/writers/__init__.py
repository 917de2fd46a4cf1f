"""The writers, which replay drawings into files."""
