#!/usr/bin/python3
"""Publishes a JSON list of trades in batches, and prints each batch's outcome. BROKER_URL is a trade feed's address."""

import argparse
import json
import os
import sys
from pathlib import Path

from send_command import Publisher

BATCH = 1000


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--at", help="when they were submitted, such as 2026-03-02T10:00:00-05:00")
    arguments = parser.parse_args()

    trades = json.loads(arguments.file.read_bytes(), parse_float=str)
    publisher = Publisher(os.environ.get("BROKER_URL") or parser.error("BROKER_URL is not set."))
    all_taken = True

    # A trade that was taken before is ignored, so after a failure the whole file can be sent again.
    for start in range(0, len(trades), BATCH):
        outcome = publisher.send("TradesSubmitted", {"trades": trades[start:start + BATCH]}, arguments.at)
        print(json.dumps(outcome))
        all_taken = all_taken and outcome["status"] == "Accepted"
    publisher.close()
    return 0 if all_taken else 1


if __name__ == "__main__":
    sys.exit(main())
