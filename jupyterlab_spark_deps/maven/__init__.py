"""Fetches from Maven repositories and search hosts, which browsers cannot contact."""

from .files import Files
from .handlers import ROUTES
from .upstream import Upstream

__all__ = ["ROUTES", "Files", "Upstream"]
