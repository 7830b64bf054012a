package document_test

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/document"
)

// dump writes a tree with its places, and with what maps inherit in place of their bases.
func dump(n *document.Node) string {
	var parts []string
	for entry := range n.Entries() {
		parts = append(parts, fmt.Sprintf("%s@%s=%s", entry.Key, entry.KeyAt, dump(entry)))
	}
	for i := 0; n.Kind == document.List && i < len(n.Items); i++ {
		parts = append(parts, dump(&n.Items[i]))
	}
	return fmt.Sprintf("%d%s@%s%v", n.Kind, n.Text, n.At, parts)
}

func parse(text string) (*document.Node, error) {
	return document.ParseYAML(text, document.NewOrigin("f", ""))
}

func TestJSONReadsAsYAMLDoes(t *testing.T) {
	t.Parallel()
	const text = "{\"é\": [1.50, true, null,\n  {\"a\\\"b\": \"\\u00e9\\n\", \"e\": {}}], \"z\":-1e3}"
	fromJSON, err := parse(text)
	fromYAML, yamlErr := parse(text + " # a comment makes it YAML")
	if err != nil || yamlErr != nil || dump(fromJSON) != dump(fromYAML) {
		t.Errorf("JSON gave %s, %v\nYAML gave %s, %v", dump(fromJSON), err, dump(fromYAML), yamlErr)
	}
}

func TestJSONSurrogatePairs(t *testing.T) {
	t.Parallel()
	if tree, err := parse(`{"a": "\ud83d\ude00"}`); err != nil || tree.Get("a").Text != "😀" {
		t.Errorf("got %v, %v", tree, err)
	}
}

func TestOwnEntriesWinOverMergedOnes(t *testing.T) {
	t.Parallel()
	tree, err := parse("a: &a {x: 1, y: 1}\nb: &b {x: 2, y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}")
	if err != nil {
		t.Fatal(err)
	}
	c := tree.Get("c")
	if got := c.Get("x").Text + c.Get("y").Text + c.Get("z").Text; got != "312" {
		t.Errorf("got %s", got)
	}
}

func TestParseErrors(t *testing.T) {
	t.Parallel()
	var bomb strings.Builder
	bomb.WriteString("- &a0 [x, x]\n")
	for i := range 40 {
		fmt.Fprintf(&bomb, "- &a%d [*a%d, *a%[2]d]\n", i+1, i)
	}
	deepByAlias := "- &a " + strings.Repeat("[", 3000) + strings.Repeat("]", 3000) + "\n- " + strings.Repeat("[", 3000) + "*a" + strings.Repeat("]", 3000)
	for _, c := range []struct{ name, text, want string }{
		{"second document", "a: 1\n---\nb: 2", "f:2:1: a second YAML document"},
		{"stray indent", "  a: 1\nb: 2", "not valid YAML"},
		{"one space too many", "s:\n" + strings.Repeat("  a: {}\n", 30) + "   b: {}\n\n  c: {}\n  d: {}\n", "f:32: this is not valid YAML"},
		{"one space too few", "s:\n" + strings.Repeat("  - a: 1\n", 30) + " - b\n  - c\n  - d\n", "f:32: this is not valid YAML"},
		{"tab", "a:\n\tb: 1", "f:2: this is not valid YAML or JSON (found character that cannot start any token). Indent with spaces"},
		{"no-break space", "a:\u00a01\nb: 2", "f:1: this is not valid YAML or JSON (mapping values are not allowed in this context). Replace the no-break"},
		{"fence", "```yaml\na: 1\n```", "Remove the Markdown fence"},
		{"control character", "a: 1\nb: \x07", "f:2: this is not valid YAML or JSON (control characters"},
		{"unknown anchor", "a: 1\nb: *c", "f:2: this is not valid YAML or JSON (unknown anchor 'c' referenced). Define"},
		{"a question mark in brackets", "a: http://x/?y # it's [\nb: 'c?'\nd: [\n  {e: 1},\n  {url: https://x/?id=1},\n  {url: https://y/?id=2}]", "f:5: this line is valid YAML that coreplan's parser cannot read. Within brackets, put quotes"},
		{"a column of marks in brackets", "field_names: {core_uplinks: Is critical?=Y|Yes, name: B}", `That mends it: "Is critical?=Y|Yes".`},
		{"a question mark that ends a value", "a: [x, blocked?]", `That mends it: "blocked?".`},
		{"a colon first in brackets", "a: 1\nb: [::1]", "f:2: this line is valid YAML"},
		{"a dot in an anchor", "a: 1\nb:\n  c: &a.b {d: 1}", "f:3: this line is valid YAML that coreplan's parser cannot read. Use only the letters"},
		{"a slash in an anchor", "- &rack/1 x", "f:1: this line is valid YAML"},
		{"a tab after a dash", "a:\n-\tb", "f:2: this line is valid YAML that coreplan's parser cannot read. Put a space"},
		{"an open bracket", "a: 1\nb: {c: 1\nd: 2", "this is not valid YAML"},
		{"alias cycle", "a: &a {b: *a}", "f:1:11: the alias *a is inside its own anchor"},
		{"merge of text", "a: {<<: b}", `f:1:9: << merges maps, but this is "b"`},
		{"list as key", "[a]: 1", "f:1:1: a key must be plain text"},
		{"alias bomb", bomb.String(), "aliases expand the topology to more than 16,000,000 values"},
		{"deep YAML", strings.Repeat("[", 20_000), "nested more than 5,000 deep"},
		{"deep JSON", strings.Repeat("[", 6000) + strings.Repeat("]", 6000), "nested more than 5,000 deep"},
		{"deep by alias", deepByAlias, "nested more than 5,000 deep"},
		{"long block list", strings.Repeat("- a\n", document.MaxItems+1), "more than 2,000,000 switches"},
		{"long flow list", "[" + strings.Repeat("a,", document.MaxItems+1), "more than 2,000,000 switches"},
		{"many children", strings.Repeat("a:\n children:\n"+strings.Repeat("  b:\n", 1000), 2001), "more than 2,000,000 switches"},
		{"many values", strings.Repeat("- ["+strings.Repeat("a,", 1000)+"]\n", 16_001), "more than 16,000,000 values"},
	} {
		if _, err := parse(c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v; want %s", c.name, err, c.want)
		}
	}
}

func TestDecodeText(t *testing.T) {
	t.Parallel()
	const doubleByte = "the text is not UTF-8, but seems to be in an encoding such as GBK or Shift JIS, which coreplan does not read. Save it as UTF-8: in Excel, as CSV UTF-8."
	for raw, want := range map[string]string{
		"\xef\xbb\xbfa\r\nb\rc\x1a":                  "a\nb\nc",
		"\xff\xfea\x00\xfc\x00":                      "aü",
		"\xfe\xff\x00a\x00\xfc":                      "aü",
		"a\x00\xfc\x00":                              "aü",
		"\x00a\x00\xfc":                              "aü",
		"\xff\xfe\x00\x00\xfc\x00\x00\x00":           "ü",
		"a\xfc\x80":                                  "aü€ (warned)",
		"ü\n\xfc":                                    "f:2: the text mixes UTF-8 with another encoding here. Save all of it as UTF-8.",
		"\xd2\xbb\xba\xc5\xc2\xa5":                   "f:1: " + doubleByte, // GBK
		"\x83\x72\x83\x8b\xc3\xbd":                   "f:1: " + doubleByte, // Shift JIS
		"Zürich,Gr\xf6\xdfe,B\xe4r,K\xf6ln,M\xfchle": "f:1: the text mixes UTF-8 with another encoding here. Save all of it as UTF-8.",
		"a\x81":          "f:1: the text is not valid UTF-8 or Windows-1252. Save it as UTF-8. (warned)",
		"\xff\xfea\x00b": "f:1: the text is not valid UTF-16. Save it as UTF-8.",
		"abc\n\x00":      "f:2: there is a zero byte here, so this is not text in one encoding. Save it as UTF-8.",
		"PK\x03\x04":     "f: this is a workbook or an archive, not text. Save the sheet as CSV.",
	} {
		var report document.Report
		got, err := document.DecodeText(raw, document.NewOrigin("f", ""), &report)
		if err != nil {
			got = err.Error()
		}
		got += strings.Repeat(" (warned)", len(report.Warnings()))
		if got != want {
			t.Errorf("%q gave %q; want %q", raw, got, want)
		}
	}
}

func TestPlaces(t *testing.T) {
	t.Parallel()
	place := document.NewOrigin("switches", "switches").Key("acc-7").Key("children").Index(2).Place()
	if place.String() != `switches["acc-7"].children[2]` || place.Argument() != "switches" {
		t.Errorf("got %s in %s", place, place.Argument())
	}
}

func TestPrintable(t *testing.T) {
	t.Parallel()
	got := document.Printable("é\x1b[1m\n\u009b\u202e\uffff")
	want := `é\x1b[1m\n\u009b\u202e\uffff`
	if got != want {
		t.Errorf("got %s; want %s", got, want)
	}
}
