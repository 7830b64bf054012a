package table

import (
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/topology/spelling"
)

func TestSplit(t *testing.T) {
	t.Parallel()
	// In what is wanted, a space ends a row and a slash ends a table.
	for name, c := range map[string]struct{ csv, want string }{
		"one table":                 {"name,parent\na,\nb,a", "name,parent a b,a"},
		"one under the other":       {"name,weight\na,1\nfrom,to\na,b", "name,weight a,1 / from,to a,b"},
		"side by side":              {"name,weight,,from,to\na,1,,a,b\nb,2,,,", "name,weight a,1 b,2 / from,to a,b"},
		"a title goes with its own": {"name,weight\na,1\n\nDucts\nfrom,to\na,b", "name,weight a,1 / Ducts from,to a,b"},
		"a switch is no title":      {"name,weight\na,1\n\nb\nfrom,to\na,b", "name,weight a,1 b / from,to a,b"},
		"a legend below":            {"from,to\na,b\n\nname,weight\nred,1", "from,to a,b name,weight red,1"},
		"a legend beside":           {"from,to,,name,weight\na,b,,red,1", "from,to,name,weight a,b,red,1"},
		"bare names beside links":   {"from,to,,name\na,b,,a", "from,to a,b / name a"},
		"bare names under switches": {"name,parent\nb,a\n\nname\nb", "name,parent b,a name b"},
		"more columns of links":     {"from,to,,name,distance\na,b,,a,1", "from,to,name,distance a,b,a,1"},
	} {
		var tables []string
		for _, part := range Split(whole(t, text(c.csv)), spelling.Naming{}) {
			var rows []string
			for _, row := range part.Rows {
				rows = append(rows, strings.Join(row.Texts(), ","))
			}
			tables = append(tables, strings.Join(rows, " "))
		}
		if got := strings.Join(tables, " / "); got != c.want {
			t.Errorf("%s: got %q; want %q", name, got, c.want)
		}
	}
}
