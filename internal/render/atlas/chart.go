package atlas

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/failure"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render/scene"
	"terraform-provider-coreplan/internal/topology"
)

// chart is what a map shows, at whatever scale.
type chart struct {
	*scene.Scene
	positions []measure.Position
	links     []topology.Link // those that were dropped come last
	losses    []failure.Loss  // by link
	ranked    []int32         // the switches, those that matter most first
	segments  *named.Segments
	lanes     [][]int32 // the segments on each link, from left to right as seen from its lower switch
}

func newChart(plan *named.Plan) *chart { return chartOf(plan, plan.Segments(), plan.Failures()) }

// chartOf takes the plan's own segments and failures.
func chartOf(plan *named.Plan, segments *named.Segments, failures *named.Failures) *chart {
	n := plan.Network
	c := &chart{Scene: scene.New(plan), links: plan.ShownLinks(), segments: segments}
	c.positions = positionsOf(n, c.links)
	c.losses = lossesOf(failures, c.links)
	c.ranked = c.byRank()
	c.sortLanes()
	c.ColourCores(c.neighbours())
	return c
}

// lossesOf has what the loss of each link does. That of a link that carries nothing is zero.
func lossesOf(failures *named.Failures, links []topology.Link) []failure.Loss {
	byPart := make(map[failure.Part]int, len(failures.Losses))
	for i, loss := range failures.Losses {
		byPart[loss.Part] = i
	}
	losses := make([]failure.Loss, len(links))
	for link, k := range links {
		if i, found := byPart[failure.Part{From: k.From, To: k.To}]; found && k.From != k.To {
			losses[link] = failures.Losses[i]
		}
	}
	return losses
}

// sortLanes lets segments keep to the right, as traffic does, and always in one order. Two that go the same way then never cross.
func (c *chart) sortLanes() {
	all := c.segments.All
	c.lanes = make([][]int32, len(c.links))
	for i, s := range all {
		c.lanes[s.Link] = append(c.lanes[s.Link], int32(i))
	}
	for _, lanes := range c.lanes {
		slices.SortFunc(lanes, func(i, j int32) int {
			side := sideOf(all[i])
			outward := cmp.Or(compareGroups(all[i].Group, all[j].Group), cmp.Compare(i, j))
			return cmp.Or(cmp.Compare(side, sideOf(all[j])), side*outward)
		})
	}
}

// sideOf is 1 for a segment that runs from its link's lower switch, and -1 for one that runs to it.
func sideOf(s named.Segment) int { return cmp.Compare(s.To, s.From) }

func compareGroups(a, b named.Group) int {
	return cmp.Or(cmp.Compare(a.Use, b.Use), cmp.Compare(a.End, b.End))
}

// neighbours lists the pairs of cores whose cables share a link. In a crowded one, it takes only those that lie near each other.
func (c *chart) neighbours() (pairs [][2]int) {
	const near = 4
	for _, lanes := range c.lanes {
		var cores []int
		for _, i := range lanes {
			if s := c.segments.All[i]; s.Use != named.AsTrunk {
				cores = append(cores, c.Service[s.End].Core)
			}
		}
		for i, core := range cores {
			for _, other := range cores[max(0, i-near):i] {
				pairs = append(pairs, [2]int{core, other})
			}
		}
	}
	return pairs
}

func (c *chart) isDropped(link int) bool { return c.links[link].Kind == topology.Dropped }

func (c *chart) nameOf(v int32) string { return scene.Shorten(c.Plan.Network.Switches[v].Name) }

// rank is how much a switch matters to a reader. The first get their letters and their names first.
type rank uint8

const (
	coreRank rank = iota
	gatewayRank
	dualRank
	newRank
	plainRank
	passiveRank
)

func (c *chart) rankOf(v int32) rank {
	service := c.Service[v]
	switch {
	case c.CoreAt(int(v)) != nil:
		return coreRank
	case c.Plan.Network.IsGateway(v):
		return gatewayRank
	case service.Backup != scene.None:
		return dualRank
	case service.IsNew:
		return newRank
	case service.Core != scene.None:
		return plainRank
	}
	return passiveRank
}

// byRank lists the switches.
func (c *chart) byRank() []int32 {
	ranks := make([]rank, len(c.Service))
	switches := make([]int32, len(c.Service))
	for v := range int32(len(switches)) {
		switches[v] = v
		ranks[v] = c.rankOf(v)
	}
	slices.SortStableFunc(switches, func(u, v int32) int { return cmp.Compare(ranks[u], ranks[v]) })
	return switches
}
