package topology_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/scaling"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/format"
	"terraform-provider-coreplan/internal/topology/load"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 200) }

var kinds = [...]string{topology.Uplink: "uplink", topology.Loop: "loop", topology.Parallel: "parallel", topology.Dominated: "dominated", topology.Dropped: "dropped"}

// networkOf takes each link as its two ends, its distance and its price.
func networkOf(t rapid.TB, rules string, links ...string) *topology.Network {
	t.Helper()
	text := rules + "\ndefaults: {upgrade_cost: 1}\nlinks:\n"
	for _, link := range links {
		words := strings.Fields(link)
		text += fmt.Sprintf("- {from: %s, to: %s, distance: %s, duct_cost: %s}\n", words[0], words[1], words[2], words[3])
	}
	n, _, err := load.Network([]format.Source{{Origin: document.NewOrigin("f", ""), Text: text}}, nil)
	if err != nil {
		t.Fatalf("%v, in\n%s", err, text)
	}
	return n
}

func describe(n *topology.Network, links []topology.Link) string {
	var lines []string
	for _, k := range links {
		from, to := n.Ends(k)
		lines = append(lines, fmt.Sprintf("%s %s %s %s %s", kinds[k.Kind], from, to, k.Distance, k.Price()))
	}
	return strings.Join(lines, "; ")
}

func TestLinksGoByKind(t *testing.T) {
	t.Parallel()
	const keep = "loops: keep\ngateways: [a]"
	for _, c := range []struct {
		name, rules string
		links       []string
		want        string
	}{
		{"uplinks by their switches", keep, []string{"a c 1 0", "c b 1 0", "b a 5 0"}, "uplink b c 1 0; uplink a c 1 0; loop a b 5 0"},
		{"cut to leave a tree", "loops: shortest_path\ngateways: [a]", []string{"b c 5 0", "a b 1 9", "a c 1 0", "a b 2 9"}, "uplink a b 1 9; uplink a c 1 0; dominated a b 2 9; dropped b c 5 0"},
		{"as long and dearer", keep, []string{"a b 1 9", "a b 1 5"}, "uplink a b 1 5; dominated a b 1 9"},
		{
			"each must be cheaper than all before it", keep,
			[]string{"a b 1 9", "a b 2 5", "a b 3 7", "a b 4 6", "a b 5 4"},
			"uplink a b 1 9; parallel a b 2 5; parallel a b 5 4; dominated a b 3 7; dominated a b 4 6",
		},
		{
			"only links between the same ends are rivals", keep,
			[]string{"a b 1 2", "a b 2 1", "a c 1 9", "a c 2 5"},
			"uplink a b 1 2; uplink a c 1 9; parallel a b 2 1; parallel a c 2 5",
		},
		{
			"a paid link is free", keep + "\nbuilt_plan: {cores: [a], paid_links: [{from: a, to: b, distance: 2}]}",
			[]string{"a b 1 5", "a b 2 9", "a b 3 1"},
			"uplink a b 1 5; parallel a b 2 0; dominated a b 3 1",
		},
	} {
		n := networkOf(t, c.rules, c.links...)
		testenv.MustEqual(t, c.name, c.want, describe(n, n.Links), nil)
	}
}

// drawNetwork has two gateways, and few switches for its links, so that many are parallel.
func drawNetwork(t *rapid.T) *topology.Network {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	size := 3 + r.IntN(4)
	names := r.Perm(size)
	var links []string
	for v := 1; v < size; v++ {
		for range 1 + r.IntN(4) {
			links = append(links, fmt.Sprintf("s%d s%d %d %d", names[v], names[r.IntN(v)], 1+r.IntN(9), r.IntN(9)))
		}
	}
	loops := []string{"keep", "shortest_path"}[r.IntN(2)]
	return networkOf(t, fmt.Sprintf("loops: %s\ngateways: [s0, s2]", loops), links...)
}

func TestALinkHasTheSameIDInTheNetworkAndInTheProblem(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		n := drawNetwork(t)
		in := scaling.New(n)
		testenv.MustEqual(t, "the number of links", len(n.LinksUpTo(topology.Parallel)), in.Problem.LinkCount(), nil)
		for id, got := range in.Problem.Links() {
			want := n.Links[id]
			testenv.MustEqual(t, "the ends", want.Pair(), topology.PairOf(int32(got.From), int32(got.To)), nil)
			testenv.MustEqual(t, "the distance", want.Distance.String(), in.Distance(got.Distance).String(), nil)
			if in.Problem.Prices != nil || want.IsPriced() {
				testenv.MustEqual(t, "the price", want.Price().String(), in.Money(in.Problem.Prices[id]).String(), nil)
			}
		}
		for _, k := range n.Links {
			seen[kinds[k.Kind]]++
		}
		seen[fmt.Sprint("trees: ", len(n.Switches)-len(n.LinksOf(topology.Uplink)))]++
	})
	seen.Require(t, append(kinds[:], "trees: 1", "trees: 2")...)
}

func TestEachLinkKnowsItsKindAndTheShortestBesideIt(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n := drawNetwork(t)
		var shortest []topology.Link
		for id, k := range n.Links {
			isParallel := k.Kind == topology.Parallel || k.Kind == topology.Dominated
			beside := n.Links[k.Beside]
			if beside.Pair() != k.Pair() || beside.Distance.Compare(k.Distance) > 0 || isParallel == (int(k.Beside) == id) {
				t.Fatalf("link %d lies beside %d, in %s", id, k.Beside, describe(n, n.Links))
			}
			dominates := func(other topology.Link) bool {
				return other.Pair() == k.Pair() && other.Distance.Compare(k.Distance) <= 0 && other.Price().Compare(k.Price()) <= 0
			}
			others := slices.Delete(slices.Clone(n.Links), id, id+1)
			others = slices.DeleteFunc(others, func(other topology.Link) bool { return other.Kind == topology.Dominated })
			testenv.MustEqual(t, "it is dominated", k.Kind == topology.Dominated, slices.ContainsFunc(others, dominates), nil)
			if !isParallel {
				shortest = append(shortest, k)
			}
		}
		testenv.MustEqual(t, "the shortest links", describe(n, shortest), describe(n, n.ShortestLinks()), nil)
		for kind, name := range kinds {
			isOther := func(k topology.Link) bool { return int(k.Kind) != kind }
			want := slices.DeleteFunc(slices.Clone(n.Links), isOther)
			testenv.MustEqual(t, name, describe(n, want), describe(n, n.LinksOf(topology.LinkKind(kind))), nil)
		}
	})
}

func TestALinksPrice(t *testing.T) {
	t.Parallel()
	byLength := &topology.Duct{CostPerDistance: decimal.New(25, 2)}
	for _, c := range []struct {
		link topology.Link
		want string
	}{
		{topology.Link{Distance: decimal.New(10, 0), Duct: &topology.Duct{}}, "0"},
		{topology.Link{Distance: decimal.New(10, 0), Duct: byLength}, "2.5"},
		{topology.Link{Duct: byLength}, "0"},
		{topology.Link{Duct: &topology.Duct{Cost: decimal.New(3, 0)}}, "3"},
	} {
		testenv.MustEqual(t, "the price", c.want, c.link.Price().String(), nil)
		testenv.MustEqual(t, "it is priced", c.want != "0", c.link.IsPriced(), nil)
	}
}

func TestMarkPaidLeavesASharedDuctAlone(t *testing.T) {
	t.Parallel()
	one := decimal.New(1, 0)
	other := topology.Link{Distance: one, Duct: &topology.Duct{Cost: one, CostPerDistance: one, FreeWays: 4}}
	paid := other
	paid.MarkPaid()
	testenv.MustEqual(t, "the paid link", "0 true 4", fmt.Sprint(paid.Price(), paid.Duct.IsPaid, paid.Duct.FreeWays), nil)
	testenv.MustEqual(t, "the other", "2 false", fmt.Sprint(other.Price(), other.Duct.IsPaid), nil)
}
