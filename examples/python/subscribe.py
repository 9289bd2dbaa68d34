#!/usr/bin/python3
"""Appends each of Backstop's notices, once, to a file of JSON lines. BROKER_URL is a subscriber's or a member's address."""

import argparse
import json
import os
import sys
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import Any

import pika

BOOK = os.environ.get("BACKSTOP_BOOK", "backstop")
Notice = dict[str, Any]


class NoticeFile:
    """The notices that have been kept. A service's name and a sequence number identify one."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.kept: dict[str, set[int]] = defaultdict(set)
        for line in path.read_text().splitlines() if path.exists() else []:
            notice = json.loads(line)
            self.kept[notice["service"]].add(notice["sequence"])

    def has_gap_before(self, notice: Notice) -> bool:
        return bool(len(self.kept[notice["service"]]) < notice["sequence"] - 1)

    def keep(self, notice: Notice) -> None:
        if notice["sequence"] in self.kept[notice["service"]]:
            return
        with self.path.open("a") as file:
            print(json.dumps(notice), file=file, flush=True)
            os.fsync(file.fileno())
        self.kept[notice["service"]].add(notice["sequence"])
        print(notice["service"], notice["sequence"], notice["type"], flush=True)


def read(body: bytes) -> Notice:
    envelope = json.loads(body)
    return {"type": envelope["messageType"][0].rpartition(":")[2], **envelope["message"]}


def notices_before(latest: Notice, address: pika.URLParameters) -> list[Notice]:
    """Reads one service's earlier notices from the stream, which has them all."""
    connection = pika.BlockingConnection(address)
    channel = connection.channel()
    channel.basic_qos(prefetch_count=500)
    earlier = []
    for delivery, _, body in channel.consume(f"{BOOK}.notices.log", arguments={"x-stream-offset": "first"}):
        channel.basic_ack(delivery.delivery_tag)
        notice = read(body)
        if notice["id"] == latest["id"]:
            break
        if notice["service"] == latest["service"]:
            earlier.append(notice)

    # Closing, pika rejects what it has prefetched. A stream answers that by ending the connection, so it has one of its own.
    with suppress(pika.exceptions.ConnectionClosedByBroker):
        connection.close()
    return earlier


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--bind", action="append", default=[], metavar="KEY", help="such as '#' or '*.GSD.*'; a member gives none")
    parser.add_argument("--queue", help="by default, the account's own")
    arguments = parser.parse_args()

    address = pika.URLParameters(os.environ.get("BROKER_URL") or parser.error("BROKER_URL is not set."))
    queue = arguments.queue or f"{BOOK}.client.{address.credentials.username}"
    notices = NoticeFile(arguments.file)
    channel = pika.BlockingConnection(address).channel()
    channel.basic_qos(prefetch_count=100)
    for key in arguments.bind:
        channel.queue_declare(queue, durable=True, arguments={"x-queue-type": "quorum"})
        channel.queue_bind(queue, f"{BOOK}.notices", key)

    print(f"Reading {queue}. Ctrl-C stops.", file=sys.stderr, flush=True)
    for delivery, _, body in channel.consume(queue):
        notice = read(body)

        # With any narrower key, the numbers skip the notices that it leaves out.
        if "#" in arguments.bind and notices.has_gap_before(notice):
            for missed in notices_before(notice, address):
                notices.keep(missed)
        notices.keep(notice)
        channel.basic_ack(delivery.delivery_tag)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        pass
