package netgen

import (
	"math"
	"math/rand/v2"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// addWeightsAsLoads limits the switches, or else the models, each of which carries twice as much as the one before.
func (s *Site) addWeightsAsLoads(cores int) {
	for _, sw := range s.switches {
		s.loads = append(s.loads, sw.Weight)
	}
	s.maxLoad = s.maxLoadFor(cores)
	if s.models == nil {
		return
	}
	for i := range s.models {
		s.models[i].MaxLoad = max(s.maxLoad<<i/2, slices.Max(s.loads))
	}
	s.maxLoad = problem.Unlimited
}

// addTownLoads draws many small towns and a few large ones. Its two models, in place of any others, limit no ports.
func (s *Site) addTownLoads(usual scale, cores int, r *rand.Rand) {
	const least, most = 300.0, 8000.0
	for range s.switches {
		rank := r.Float64()
		s.loads = append(s.loads, int64(least*math.Pow(most/least, rank*rank)))
	}
	small := s.maxLoadFor(cores)
	s.models = []problem.Model{
		{Cost: usual.price / 2, Ports: problem.Unlimited, MaxLoad: small},
		{Cost: usual.price * 3 / 2, Ports: problem.Unlimited, MaxLoad: small * 5 / 2},
	}
	s.maxLoad = problem.Unlimited
}

// maxLoadFor is the limit that leaves so many cores a fifth to spare, backups included. It lets any switch be a core.
func (s *Site) maxLoadFor(cores int) int64 {
	var total int64
	for v, load := range s.loads {
		total += load * int64(s.switches[v].Need())
	}
	return max((6*total-1)/int64(5*cores)+1, slices.Max(s.loads))
}
