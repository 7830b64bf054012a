package table

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/xlsxgen"
	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/workbook"
)

// sheet takes its rows and its merges as [xlsxgen.Sheet] does.
func sheet(t *testing.T, rows string, merges ...string) Source {
	t.Helper()
	origin := document.NewOrigin("f", "")
	files, err := archive.Open(xlsxgen.Workbook(xlsxgen.Sheet{Name: "S", Rows: rows, Merges: merges}), origin)
	if err != nil {
		t.Fatal(err)
	}
	sheets, err := workbook.Read(files, origin, new(document.Report))
	if err != nil {
		t.Fatal(err)
	}
	return Source{Grid: sheets[0].Grid}
}

func whole(t *testing.T, s Source) *grid.Grid {
	t.Helper()
	g, err := s.Parse(find(s))
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// read gives each row as its line and its entries, and then the warnings and the errors as one text.
func read(t *testing.T, s Source) (rows, problems string) {
	t.Helper()
	var report document.Report
	found := find(Source{Grid: whole(t, s)})
	found.CheckTitle(&report)
	list, err := found.Read(record.NewBuilder(nil, new(record.Arguments), &report), &report)
	var words []string
	for _, row := range list.Items {
		words = append(words, fmt.Sprintf("%d:", row.At.Line()))
		for _, entry := range row.Items {
			words = append(words, entry.Key+"="+entry.Text)
		}
	}
	var said []string
	for _, w := range report.Warnings() {
		said = append(said, w.String())
	}
	if err := errors.Join(report.Err(), err); err != nil {
		said = append(said, "error "+err.Error())
	}
	return strings.Join(words, " "), strings.Join(said, "\n")
}

func TestRowsAreReadAsTheyLook(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		source Source
		want   string
	}{
		"a title with a stray quote":  {text("\"Site A\n\nname;parent\na;\n\nb;a"), "4: name=a 6: name=b parent=a"},
		"a row far from the top":      {text("name,parent" + strings.Repeat("\n", 60) + "a,"), "61: name=a"},
		"a column with no heading":    {sheet(t, "name||parent\nb|x|a"), "2: name=b (column B)=x parent=a"},
		"a padded name":               {sheet(t, "name|weight\n7{000}|7{000}"), "2: name=007 weight=7"},
		"a unit in a format":          {sheet(t, "name|distance\na|1.25{0.0\" km\"}\nb|3{0\\'}"), "2: name=a distance=1.25 km 3: name=b distance=3 ft"},
		"a currency in a format":      {sheet(t, "name|upgrade_cost\na|700{0\" €\"}"), "2: name=a upgrade_cost=700 €"},
		"a merged parent":             {sheet(t, "name|parent\nb|a\nc|", "B2:B3"), "2: name=b parent=a 3: name=c parent=a"},
		"a record in two rows":        {sheet(t, "name|notes\na|x\n|y", "A2:A3"), "2: name=a notes=x"},
		"a heading merged past a row": {sheet(t, "name|weight|notes\na|1|", "C1:C2"), "2: name=a weight=1"},
		"a struck note":               {sheet(t, "name|notes\na|~x"), "2: name=a notes=x"},
		"a price with no value":       {sheet(t, "name|upgrade_cost\na|<c><f>1+1</f></c>"), "2: name=a upgrade_cost=="},
	} {
		if got, problems := read(t, c.source); got != c.want || problems != "" {
			t.Errorf("%s: got %q, %q; want %q", name, got, problems, c.want)
		}
	}
}

func TestWhatMayBeMisreadIsReported(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		source Source
		want   string // a regular expression for the only problem
	}{
		{text("a,,1\nname,parent,weight\nb,a,2"), `error f:1: this looks like a row, but the header is on line 2\..*`},
		{text("Site,North\n\nname,parent\nb,a"), `f:1: this line is passed over as a title.*\[title-line]`},
		{text("name,weight\na,1,5\nb,2"), `error f:2.*: this row has 3 cells.*`},
		{text("from,to,distance\n,,(approx)\na,b,1"), `f:2:3: "\(approx\)" under "distance" is not read as a unit.*\[unknown-unit]`},
		{sheet(t, "name|weight\n^a|1\nb|1\n^c|1"), `.*!A2: these rows are hidden, .*: 2, 4\..*switch_filter.*\[hidden-row]`},
		{sheet(t, "from|to\na|b\nb|~c"), `.*!A3: these rows have values that are struck out, .*: 3\..*link_filter.*\[hidden-row]`},
		{sheet(t, "name|distance\na|1{0\" rods\"}\nb|2{0\" rods\"}"), `.*!B2: this cell's format shows "rods".*\[unknown-unit]`},
		{sheet(t, "name|weight\na|<c><f>1+1</f></c>"), `error .*!B2: .*formula.*`},
		{sheet(t, "name|parent\na|<c t=\"e\"><v>#N/A</v></c>"), `error .*!B2: this cell shows the error "#N/A".*`},
		{sheet(t, "name|bought\n45000{id=14}|45000{id=14}"), `error .*!A2: this cell shows a date or a time in place of a name.*`},
	} {
		if _, got := read(t, c.source); !regexp.MustCompile("^" + c.want + "$").MatchString(got) {
			t.Errorf("got %q; want %s", got, c.want)
		}
	}
}
