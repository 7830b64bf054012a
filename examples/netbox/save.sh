#!/bin/sh
# Saves the cables and the devices of the NetBox at NETBOX_URL.
set -eu

for list in cables devices; do
  curl -fsS -H "Authorization: Token $NETBOX_TOKEN" "$NETBOX_URL/api/dcim/$list/?limit=0" >"$list.json"
done
