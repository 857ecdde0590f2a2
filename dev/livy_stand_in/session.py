"""One session: a driver's process, its log, and its statements."""

import contextlib
import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections import deque
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

from .request import SessionRequest
from .scenario import Scenario

DRIVER = Path(__file__).with_name("driver.py")
LOG_LINES_KEPT = 200


@dataclass
class Statement:
    """Code sent to a session, under the field names of Livy's replies."""

    id: int
    code: str
    state: str = "waiting"
    output: dict[str, Any] | None = None
    progress: float = 0.0


class Session:
    """Starts its driver at once, and runs statements in it one at a time."""

    def __init__(self, session_id: int, request: SessionRequest, scenario: Scenario) -> None:
        self.id = session_id
        self.request = request
        self.statements: list[Statement] = []
        self.last_heartbeat = time.monotonic()
        self._phase = "running" if scenario.starts_at_once else "starting"
        self._app_id: str | None = None
        self._queue: SimpleQueue[Statement | None] = SimpleQueue()
        self._lock = threading.Lock()
        self._stdout: deque[str] = deque(scenario.log, maxlen=LOG_LINES_KEPT)
        self._stderr: deque[str] = deque(maxlen=LOG_LINES_KEPT)

        self._folder = Path(tempfile.mkdtemp(prefix="livy-"))
        address = str(self._folder / "driver.sock")
        self._listener = socket.create_server(address, family=socket.AF_UNIX)
        self._process = self._launch(self._command(scenario, address))
        self._watcher = threading.Thread(target=self._watch)
        self._watcher.start()
        threading.Thread(target=self._serve, daemon=True).start()

    @property
    def state(self) -> str:
        if self._phase != "running":
            return self._phase
        return "busy" if any(not s.progress for s in self.statements) else "idle"

    @property
    def is_abandoned(self) -> bool:
        """Whether no request has named it for longer than it asked to be kept."""
        return 0 < self.request.heartbeat_seconds < time.monotonic() - self.last_heartbeat

    @property
    def log(self) -> list[str]:
        return ["stdout: ", *self._stdout, "\nstderr: ", *self._stderr]

    def describe(self) -> dict[str, Any]:
        """The reply to GET /sessions/N."""
        return {
            "id": self.id,
            "name": self.request.name,
            "appId": self._app_id,
            "owner": None,
            "proxyUser": self.request.proxy_user,
            "state": self.state,
            "kind": self.request.kind,
            "appInfo": {"driverLogUrl": None, "sparkUiUrl": None},
            "log": self.log[-10:],
        }

    def execute(self, code: str) -> Statement:
        """Queue code behind the statements already sent."""
        with self._lock:
            statement = Statement(len(self.statements), code)
            self.statements.append(statement)
            self._queue.put(statement)
        return statement

    def cancel(self, statement: Statement) -> None:
        """Drop a waiting statement, or cancel the Spark jobs of a running one."""
        with self._lock:
            if statement.state == "waiting":
                statement.state = "cancelled"
            elif statement.state == "running":
                statement.state = "cancelling"

    def stop(self) -> None:
        """End the driver, and return once it is gone."""
        if self._watcher.is_alive():
            self._kill()
        self._watcher.join()

    def _command(self, scenario: Scenario, address: str) -> list[str]:
        if not scenario.spark:
            return {
                "idle": [sys.executable, str(DRIVER), "python", address],
                "dead": ["false"],
                "starting": ["sleep", "infinity"],
            }[scenario.start]
        conf = {"spark.app.name": f"livy-session-{self.id}", **self.request.conf}
        command = [str(Path(os.environ["SPARK_HOME"], "bin", "spark-submit"))]
        for key, value in conf.items():
            command += ["--conf", f"{key}={value}"]
        return [*command, str(DRIVER), self.request.kind, address]

    def _launch(self, command: list[str]) -> subprocess.Popen[str]:
        # Killed JVMs clean nothing up, so all their files go in one folder.
        java_options = os.environ.get("SPARK_SUBMIT_OPTS", "")
        java_options += f' "-Djava.io.tmpdir={self._folder}"'
        return subprocess.Popen(
            command,
            cwd=self._folder,
            env={**os.environ, "SPARK_SUBMIT_OPTS": java_options},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            errors="replace",
            start_new_session=True,
        )

    def _watch(self) -> None:
        """Keep the log until the driver ends, for whatever reason, then clean up."""
        readers = [
            threading.Thread(target=_keep_lines, args=pair)
            for pair in (
                (self._process.stdout, self._stdout),
                (self._process.stderr, self._stderr),
            )
        ]
        for reader in readers:
            reader.start()
        self._process.wait()
        self._kill()
        for reader in readers:
            reader.join()
        with self._lock:
            self._phase = "dead"
        self._queue.put(None)
        with contextlib.suppress(OSError), self._listener:
            self._listener.shutdown(socket.SHUT_RDWR)
        shutil.rmtree(self._folder, ignore_errors=True)

    def _serve(self) -> None:
        """Feed the driver. When it goes away, `_watch` reports the death."""
        with (
            contextlib.suppress(EOFError, OSError),
            Connection(self._listener.accept()[0].detach()) as driver,
        ):
            self._app_id = driver.recv()
            with self._lock:
                if self._phase == "starting":
                    self._phase = "running"
            while statement := self._queue.get():
                self._run(statement, driver)

    def _run(self, statement: Statement, driver: "Connection[Any, Any]") -> None:
        try:
            with self._lock:
                if statement.state == "cancelled":
                    return
                statement.state = "running"
                driver.send(statement.code)
            while not driver.poll(0.2):
                # Asked again and again, as the statement may start more jobs.
                if statement.state == "cancelling":
                    driver.send(None)
            output = {**driver.recv(), "execution_count": statement.id}
            with self._lock:
                if statement.state == "running":
                    statement.output, statement.state = output, "available"
        finally:
            statement.progress = 1.0
            if statement.state != "available":
                statement.state = "cancelled"

    def _kill(self) -> None:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self._process.pid, signal.SIGKILL)


def _keep_lines(stream: IO[str], lines: deque[str]) -> None:
    with stream:
        for line in stream:
            lines.append(line.rstrip("\n"))
