"""The instruments and messages that lie over the sea."""
