package drawing

import (
	"cmp"
	"slices"
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/warning"
)

// topKeys are the keys that GeoJSON, and the programs and servers that write it, have at the top.
var topKeys = []string{
	"type", "features", "crs", "bbox", "name", "description", "metadata", "xy_coordinate_resolution", "z_coordinate_resolution",
	"id", "properties", "geometry", "timeStamp", "numberMatched", "numberReturned", "totalFeatures", "exceededTransferLimit", "pages",
}

// Settings is what a document has beside GeoJSON. A server's links lead to other pages, and are none of the network's.
func Settings(top *document.Node) *document.Node {
	links := top.Get("links")
	isOwn := func(link document.Node) bool { return link.Get("href") == nil }
	if links.Is(document.List) && slices.ContainsFunc(links.Items, isOwn) {
		return top.Without(topKeys...)
	}
	return top.Without(topKeys...).Without("links")
}

// WarnIfCutShort knows how ArcGIS, OGC API Features, GeoServer and the Open Fibre Data Standard say that a reply has more.
func WarnIfCutShort(top *document.Node, features int, report *document.Report) {
	warn := func(at *document.Node, sign string) {
		report.Warnf(warning.MissingPage, at.At, "this reply was cut short, as %s shows. Unless the other files have the rest, fetch all its pages, or export the whole layer.", sign)
	}
	const limitKey = "exceededTransferLimit"
	if exceeded := cmp.Or(top.Get(limitKey), top.Get("properties").Get(limitKey)); exceeded.Word() == "true" {
		warn(exceeded, limitKey)
		return
	}
	matched := cmp.Or(top.Get("numberMatched"), top.Get("totalFeatures"))
	if all, _ := strconv.Atoi(matched.Word()); all > features {
		warn(matched, "its "+matched.Key+" of "+document.Count(all))
		return
	}
	links := top.Get("links")
	next := cmp.Or(top.Get("pages").Get("next"), links.Get("next"))
	for i := range links.Len() {
		if links.Items[i].Get("rel").Word() == "next" {
			next = &links.Items[i]
		}
	}
	if next.IsSet() {
		warn(next, "its link to a next page")
	}
}
