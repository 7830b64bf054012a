package atlas

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/internal/topology"
)

func TestGeoJSONReadsBack(t *testing.T) {
	t.Parallel()
	for _, longitude := range []float64{18, 180} {
		first := plans.Solve(t, ringAt(7, -17, longitude))
		written := GeoJSON(first)
		again := plans.Solve(t, `{"loops": "keep", "defaults": {"upgrade_cost": 1}, `+written[1:]).Network
		isSame := func(a, b topology.Link) bool { return topology.CompareLinks(a, b) == 0 }
		if !slices.EqualFunc(again.Links, first.Network.Links, isSame) || !slices.Equal(again.Positions, first.Network.Positions) {
			t.Errorf("at %v, got %v from\n%s", longitude, again.Links, written)
		}
	}
}

func TestGeoJSON(t *testing.T) {
	t.Parallel()
	got := GeoJSON(plans.Solve(t, `
defaults: {upgradable: no}
switches:
  a: {latitude: -16, longitude: 179, upgrade_cost: 1, upgradable: yes}
  '"b"': {parent: a, distance: 5, latitude: -18, longitude: -179}
  c: {parent: a, distance: 2.5, weight: 0, latitude: -16.5, longitude: 178}`))
	for _, want := range []string{
		`{"type":"Point","coordinates":[179,-16]},"properties":{"name":"a","role":"core","core":"a"`,
		`"name":"\"b\"","role":"switch","core":"a"`,
		`"name":"c","role":"passive","core":null`,
		`{"type":"LineString","coordinates":[[179,-16],[178,-16.5]]},"properties":{"from":"a","to":"c","distance":2.5,"cut":false,"cables":0,"lost":0}`,
		`{"type":"MultiLineString","coordinates":[[[-179,-18],[-180,-17]],[[180,-17],[179,-16]]]},"properties":{"from":"\"b\"","to":"a","distance":5,"cut":false,"cables":1,"lost":1}`,
	} {
		if !strings.Contains(got, want) || !json.Valid([]byte(got)) {
			t.Errorf("%s\nlacks %s", got, want)
		}
	}
}

func TestGeoJSONFollowsTheDrawnLine(t *testing.T) {
	t.Parallel()
	const want = `{"type":"LineString","coordinates":[[10,50],[10,50.01],[10.01,50.01]]},"properties":{"from":"a","to":"b"`
	if got := GeoJSON(plans.Solve(t, roundACorner)); !strings.Contains(got, want) {
		t.Errorf("%s\nlacks %s", got, want)
	}
}

func TestGeoJSONHasOnlyWhatWasDrawn(t *testing.T) {
	t.Parallel()
	const drawing = `{"defaults": {"upgrade_cost": 900}, "drop_distance": "200 m", "type": "FeatureCollection", "features": [
		{"properties": {"name": "a"}, "geometry": {"type": "Point", "coordinates": [10, 0]}},
		{"properties": {"name": "b"}, "geometry": {"type": "Point", "coordinates": [10.04, 0]}},
		{"properties": {"name": "home"}, "geometry": {"type": "Point", "coordinates": [10.04, 0.001]}},
		{"properties": {"from": "a", "to": "b"}, "geometry": {"type": "MultiLineString", "coordinates":
			[[[10.02, 0], [10.01, 0]], [[10.04, 0], [10.021, 0]], [[10, 0], [10.01, 0]]]}}]}`
	plan := plans.Solve(t, drawing)
	got := GeoJSON(plan)
	for _, want := range []string{
		`"coordinates":[[[10,0],[10.01,0],[10.02,0]],[[10.021,0],[10.04,0]]]},"properties":{"from":"a","to":"b"`,
		`"from":"b","to":"home","distance":111,"cut":false,"cables":1,"lost":1,"drop":true`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s\nlacks %s", got, want)
		}
	}
	if again := plans.Solve(t, `{"defaults": {"upgrade_cost": 900}, `+got[1:]); len(again.Warnings) > 0 {
		t.Errorf("reading it back warns: %v", again.Warnings)
	}
}
