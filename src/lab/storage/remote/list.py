"""Runs on a PySpark driver, and prints what Hadoop's client finds in storage.

It starts no job. Old clusters run it in Python 2. `list.scala` prints the same
lines, and `core/platform/storage/hadoop/answers.ts` reads them.
"""

import threading
import time

from pyspark import SparkContext

MYPY = False
if MYPY:
    from typing import Any  # noqa: F401

PART = 1000
BATCH_SECONDS = 2
PATIENCE_SECONDS = 15


def answer(questions):
    # type: (list[tuple[str, int]]) -> None
    """Each is a URI, and an offset in that folder or -1 for the file itself."""
    context = SparkContext._active_spark_context
    gateway = context._gateway if context else None
    if context is None or gateway is None:
        raise RuntimeError("Spark has been stopped.")
    jvm = gateway.jvm
    lines = []  # type: list[str]

    def entry(status):
        # type: (Any) -> str
        name = encode(status.getPath().getName(), "UTF-8")
        if status.isDirectory():
            return "folder\t" + str(name)
        return "\t".join(["file", name, str(status.getLen()), str(status.getModificationTime())])

    def look(uri, offset):
        # type: (str, int) -> list[str]
        path = jvm.org.apache.hadoop.fs.Path(jvm.java.net.URI(uri))
        files = path.getFileSystem(context._jsc.hadoopConfiguration())
        if offset < 0:
            return [entry(files.getFileStatus(path))]
        found = files.listStatus(path)
        count = len(found)
        # The listing of a file holds that file.
        if count == 1 and found[0].getPath().depth() == path.depth():
            return ["error\tFileNotFoundException"]
        # Py4J finds no method that takes Object[] for an array of another type.
        ordered = gateway.new_array(jvm.java.lang.Object, count)
        jvm.java.lang.System.arraycopy(found, 0, ordered, 0, count)
        jvm.java.util.Arrays.sort(ordered)
        end = min(offset + PART, count)
        more = ["next\t" + str(end)] if end < count else []
        return [entry(ordered[index]) for index in range(offset, end)] + more

    def work():
        # type: () -> None
        deadline = time.time() + BATCH_SECONDS
        for uri, offset in questions:
            try:
                found = look(uri, offset)
            except Exception as error:
                # Only the class is told, since the message can hold a SAS token.
                cause = getattr(error, "java_exception", None)
                name = cause.getClass().getSimpleName() if cause else type(error).__name__
                found = ["error\t" + name]
            lines.extend(["answer"] + found)  # noqa: RUF005 (Python 2)
            if len(lines) > PART or time.time() > deadline:
                return

    # Looking a method up costs several calls to the JVM.
    encode = jvm.java.net.URLEncoder.encode
    # Hadoop retries dead storage for minutes, and Livy can't cancel that.
    thread = threading.Thread(target=work)
    thread.daemon = True
    thread.start()
    thread.join(PATIENCE_SECONDS)
    print("\n".join(lines[:]))
