package trunks_test

import (
	"fmt"
	"testing"

	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/trunks"
)

// The network is the chain 0, 1, 2, 3, in which link i joins i and i+1.
func TestSortLinksByThePlansThatUseThem(t *testing.T) {
	t.Parallel()
	none := [2]int32{problem.None, problem.None}
	for _, c := range []struct {
		name   string
		change func(*problem.Problem)
		want   string // forced, between, optional, and the haul
	}{
		{"each link is a way out", func(*problem.Problem) {}, "{[0 1 2] [] [] 6}"},
		{"a free link is in no list", func(p *problem.Problem) { p.Prices[1] = 0 }, "{[0 2] [] [] 6}"},
		{"the gateway is not the root", func(p *problem.Problem) { p.Gateways = []int32{2} }, "{[0 1 2] [] [] 4}"},
		{"the haul is by weight and length", func(p *problem.Problem) {
			p.Switches[3].Weight = 2
			p.Switches[3].Distance = 10
		}, "{[0 1 2] [] [] 27}"},
		{"a passive point may be a core", func(p *problem.Problem) { p.Switches[3].Weight = 0 }, "{[0 1] [] [2] 3}"},
		{"a passive point must be a core", func(p *problem.Problem) {
			p.Switches[3].Weight = 0
			p.Switches[3].Role = problem.Required
		}, "{[0 1 2] [] [] 3}"},
		{"a passive point cannot be a core", func(p *problem.Problem) {
			p.Switches[3].Weight = 0
			p.Switches[3].Role = problem.Forbidden
		}, "{[0 1] [] [] 3}"},
		{"a cable may be kept", func(p *problem.Problem) {
			p.Switches[0].Role = problem.Required
			p.Switches[3].Role = problem.Forbidden
			p.Built = [][2]int32{none, none, none, {0, problem.None}}
		}, "{[0 1] [] [2] 3}"},
		{"a trunk may be kept", func(p *problem.Problem) {
			p.Switches[2].Role = problem.Required
			p.BuiltTrunks = []problem.Route{reference.RouteOver(*p, 2, 1, 0)}
		}, "{[2] [] [0 1] 6}"},
		{"one trunk and two gateways", func(p *problem.Problem) { p.Gateways = []int32{0, 2} }, "{[2] [] [0 1] 1}"},
		{"two trunks and two gateways", func(p *problem.Problem) {
			p.Trunks = 2
			p.Gateways = []int32{0, 2}
		}, "{[0 1 2] [0 1] [] 1}"},
		{"two trunks and three gateways", func(p *problem.Problem) {
			p.Trunks = 2
			p.Gateways = []int32{0, 2, 3}
		}, "{[] [] [0 1 2] 0}"},
		{"one of two trunks may be kept", func(p *problem.Problem) {
			p.Trunks = 2
			p.Gateways = []int32{0, 2}
			p.Switches[1].Role = problem.Required
			p.BuiltTrunks = []problem.Route{reference.RouteOver(*p, 1, 0)}
		}, "{[2] [] [0 1] 1}"},
	} {
		p := network([]int32{0}, problem.None, 0, 1, 2)
		p.Prices = []int64{5, 5, 5}
		c.change(&p)
		testenv.MustEqual(t, c.name, c.want, fmt.Sprint(trunks.SortLinks(p)), nil)
	}
}
