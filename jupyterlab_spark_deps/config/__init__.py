"""The admin's configuration, which ``config.schema.json`` describes."""

from .load import load_config
from .model import ServerConfig, Host, Problem, Proxy, Repository, Root, SearchHost

__all__ = [
    "ServerConfig",
    "Host",
    "Problem",
    "Proxy",
    "Repository",
    "Root",
    "SearchHost",
    "load_config",
]
