package table

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

func text(csv string) Source { return Source{Text: csv, Origin: document.NewOrigin("f", "")} }

func find(s Source) *Table { return s.Find(spelling.Naming{}, new(document.Report)) }

// headerOf says what a table lists, on which line its header starts, and what its headings are.
func headerOf(t *Table) string {
	if !t.Exists() {
		return "none"
	}
	return fmt.Sprintf("%s at %d: %s", t.Lists, t.line(), strings.Join(t.Headings(), "|"))
}

func TestFind(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct{ csv, want string }{
		"commas":             {"name,parent\na,", "switches at 1: name|parent"},
		"semicolons":         {"Name;Cost, net\na;1", "switches at 1: Name|Cost, net"},
		"tabs":               {"from\tto\na\tb", "links at 1: from|to"},
		"bars":               {"from|to\na|b", "links at 1: from|to"},
		"links with names":   {"name,from,to\nk,a,b", "links at 1: name|from|to"},
		"switches with ends": {"name,parent,from,to\na,b,1,2", "switches at 1: name|parent|from|to"},
		"one end":            {"from,distance\na,1", "none"},
		"nothing":            {"", "none"},

		"the most fields":   {"name\n\nname,parent\na,", "switches at 3: name|parent"},
		"the higher of two": {"name,parent\na,\nfrom,to\na,b", "switches at 1: name|parent"},
		"not a comment":     {"# columns,name,parent\n\nname,parent\na,", "switches at 3: name|parent"},
		"the longest title": {strings.Repeat("title\n", 49) + "from,to", "links at 50: from|to"},
		"a longer title":    {strings.Repeat("title\n", 50) + "from,to", "none"},

		"a row of units":         {"from,to,distance\n-,-,in km\na,b,1", "links at 1: from|to|distance (km)"},
		"a heading in two rows":  {"name,Upgrade\n,Cost\na,1", "switches at 1: name|Upgrade Cost"},
		"and a unit in a third":  {"name,Max\n,Distance\n,m\na,1", "switches at 1: name|Max Distance (m)"},
		"a unit after a blank":   {"from,to,distance\n\n,,km", "links at 1: from|to|distance"},
		"a record with no digit": {"name,parent,distance\na,,m", "switches at 1: name|parent|distance"},
		"a record with a number": {"name,Upgrade,weight\na,Cost,1", "switches at 1: name|Upgrade|weight"},
	} {
		if got := headerOf(find(text(c.csv))); got != c.want {
			t.Errorf("%s: got %q; want %q", name, got, c.want)
		}
	}
}

func TestIsProse(t *testing.T) {
	t.Parallel()
	for csv, want := range map[string]bool{"name,parent": false, "#,name": false, "# by,name": true, "fields: [id,name,parent]": true} {
		testenv.MustEqual(t, csv, want, find(text(csv)).IsProse(), nil)
	}
	testenv.MustEqual(t, "a sheet", false, find(sheet(t, "# of rack|name")).IsProse(), nil)
}

func TestFindLinksPicksTheWidestHeaderThatIsNoProse(t *testing.T) {
	t.Parallel()
	found := text("A,B\n# see,A,B,and,more\nid;A;B\n1;a;b").FindLinks(func(headings []string) map[field.Field]string {
		if !slices.Contains(headings, "A") {
			return nil
		}
		return map[field.Field]string{field.From: "A", field.To: "B", field.Distance: ""}
	})
	testenv.MustEqual(t, "the header", "links at 3: id|A|B", headerOf(found), nil)
	testenv.MustEqual(t, "its fields", []bool{true, false}, []bool{found.Has(field.To), found.Has(field.Distance)}, nil)
}

func TestWhatIsNearTheTop(t *testing.T) {
	t.Parallel()
	s := text("title\na;b;c\nd;e;f\n" + strings.Repeat("x\n", 47) + "g;h;i;j")
	testenv.MustEqual(t, "the widest row", []string{"a", "b", "c"}, s.WidestRow(), nil)
	for cell, want := range map[string]bool{"e": true, "h": false} {
		testenv.MustEqual(t, cell, want, s.HasNearTop(func(text string) bool { return text == cell }), nil)
	}
}
