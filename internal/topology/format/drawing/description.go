package drawing

import (
	"bytes"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// ArcGIS writes a feature's fields into its description, as an HTML table of names and values.

// mostDescribed is more fields than any layer has.
const mostDescribed = 1 << 10

// addDescribed adds the fields of a description's table that are not there yet, and counts them.
func addDescribed(fields *document.Node, description *element) (added int) {
	markup := description.text
	if !bytes.Contains(markup, []byte("<t")) && !bytes.Contains(markup, []byte("<T")) {
		return 0
	}
	own := len(fields.Items)
	for _, row := range rowsOfTwo(markup) {
		key := strings.TrimSuffix(document.Trim(row[0]), ":")
		entry := document.Node{Kind: document.Scalar, Look: document.Described, Key: key, KeyAt: description.at, Text: row[1], At: description.at}
		if key == "" || !entry.IsSet() || document.Trim(entry.Text) == "<Null>" {
			continue
		}
		switch i := slices.IndexFunc(fields.Items[:own], func(item document.Node) bool { return spelling.Same(item.Key, key) }); {
		case i < 0:
			fields.Items = append(fields.Items, entry)
		case !fields.Items[i].IsSet():
			fields.Items[i] = entry
		}
	}
	return len(fields.Items) - own
}

// parting has the tags that set a text off from the next: on another line, above or below it, or struck out. In a cell, each leaves a zero byte.
var parting = []string{"br", "p", "div", "li", "hr", "dt", "dd", "pre", "center", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6", "sup", "sub", "s", "strike", "del"}

// joinParts puts a space between the parts of a cell, and a bar between two numbers, since a space could stand between thousands.
func joinParts(cell []byte) string {
	const ofNumbers = "0123456789.,'"
	var text []byte
	for part := range bytes.SplitSeq(cell, []byte{0}) {
		part = bytes.TrimSpace(part)
		switch {
		case len(part) == 0 || len(text) == 0:
		case bytes.ContainsAny(text[len(text)-1:], ofNumbers) && bytes.ContainsAny(part[:1], ofNumbers):
			text = append(text, " | "...)
		default:
			text = append(text, ' ')
		}
		text = append(text, part...)
	}
	return string(text)
}

// rowsOfTwo lists the rows that have two cells, but for those that are only headings or that hold a table.
func rowsOfTwo(markup []byte) (rows [][2]string) {
	var cells [][]byte
	hasData := false
	endRow := func() {
		if len(cells) == 2 && hasData {
			rows = append(rows, [2]string{joinParts(cells[0]), joinParts(cells[1])})
		}
		cells = nil
		hasData = false
	}
	tokens := html.NewTokenizer(bytes.NewReader(markup))
	for kind := tokens.Next(); kind != html.ErrorToken && len(rows) < mostDescribed; kind = tokens.Next() {
		if kind == html.TextToken && cells != nil {
			cells[len(cells)-1] = append(cells[len(cells)-1], tokens.Text()...)
			continue
		}
		name, _ := tokens.TagName()
		isStart := kind == html.StartTagToken || kind == html.SelfClosingTagToken
		switch tag := string(name); {
		case tag == "table" && isStart:
			cells = nil
		case tag == "tr", tag == "table":
			endRow()
		case isStart && (tag == "td" || tag == "th"):
			cells = append(cells, nil)
			hasData = hasData || tag == "td"
		case isStart && (tag == "style" || tag == "script"):
			tokens.Next()
		case cells != nil && slices.Contains(parting, tag):
			cells[len(cells)-1] = append(cells[len(cells)-1], 0)
		}
	}
	endRow()
	return rows
}
