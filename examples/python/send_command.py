#!/usr/bin/python3
"""Sends one command to Backstop as plain JSON, and prints its outcome. BROKER_URL is a publisher's address."""

import argparse
import gzip
import json
import os
import sys
import time
import uuid
from typing import Any, Optional

import pika
from pika.adapters.blocking_connection import BlockingChannel

BOOK = os.environ.get("BACKSTOP_BOOK", "backstop")
PATIENCE_SECONDS = 60


class Publisher:
    """Publishes commands, and waits for the outcome of each."""

    def __init__(self, url: str) -> None:
        address = pika.URLParameters(url)
        self.account: str = address.credentials.username
        self.channel: BlockingChannel = pika.BlockingConnection(address).channel()
        self.channel.confirm_delivery()
        self.replies: str = self.channel.queue_declare("", exclusive=True).method.queue

    def send(self, command: str, fields: dict[str, Any], submitted_at: Optional[str], resend: Optional[str] = None) -> dict[str, Any]:
        """Returns the final outcome, or a Pending one if no other comes in time."""
        message_id = resend or str(uuid.uuid4())
        properties = pika.BasicProperties(
            type=command,
            message_id=message_id,
            reply_to=self.replies,
            user_id=self.account,
            timestamp=int(time.time()),
            content_type="application/json",
            delivery_mode=2,
            headers={"Backstop-Submitted-At": submitted_at} if submitted_at else None,
        )
        self.channel.basic_publish(f"{BOOK}.command.{command}", "", json.dumps(fields), properties, mandatory=True)

        outcome: Optional[dict[str, Any]] = None
        for delivery, reply, body in self.channel.consume(self.replies, auto_ack=True, inactivity_timeout=PATIENCE_SECONDS):
            if delivery is None:
                break
            if reply.correlation_id == message_id:
                outcome = json.loads(gzip.decompress(body) if reply.content_encoding == "gzip" else body)["message"]
                if outcome and outcome["status"] != "Pending":
                    break
        if outcome is None:
            raise TimeoutError(f"No outcome yet. The broker has the command, with the message id {message_id}.")
        return outcome

    def close(self) -> None:
        self.channel.connection.close()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", help="such as CeaseToAct")
    parser.add_argument("fields", help="as JSON")
    parser.add_argument("--at", help="when it was submitted, such as 2026-03-02T10:00:00-05:00")
    parser.add_argument("--resend", metavar="ID", help="the message id that it had before, to ask again for its outcome")
    arguments = parser.parse_args()

    # A float could change an amount's cents, so each fraction stays the text that it was.
    fields = json.loads(arguments.fields, parse_float=str)
    publisher = Publisher(os.environ.get("BROKER_URL") or parser.error("BROKER_URL is not set."))
    outcome = publisher.send(arguments.command, fields, arguments.at, arguments.resend)
    publisher.close()
    print(json.dumps(outcome))
    return 0 if outcome["status"] == "Accepted" else 1


if __name__ == "__main__":
    sys.exit(main())
