#!/bin/sh
# Stands in for the entry point of the official rabbitmq image.
set -eu

# The node would start one as a daemon, which nothing here would stop.
epmd &
exec "$@"
