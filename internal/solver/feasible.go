package solver

// checkFeasible returns an *InfeasibleError unless some plan meets every rule
// but the port limits. One more core never spoils a plan, so it is enough that
// the fewest cores that would do are within the budget.
func (s *solver) checkFeasible() error {
	if stranded := s.stranded(); len(stranded) > 0 && s.candidates > 0 {
		return &InfeasibleError{Obstacle: OutOfReach, Stranded: stranded}
	}
	if s.candidates < s.counts.least {
		return &InfeasibleError{Obstacle: TooFewCandidates, Count: s.candidates}
	}
	required, sites, fewest := s.coresForSites()
	if s.limited > 0 {
		sparest, err := s.runPriced(countOnly)
		if err != nil {
			return err
		}
		if sparest.count() > max(fewest, s.counts.most) {
			return &InfeasibleError{Obstacle: ReachNeedsMore, Fewest: sparest.count()}
		}
	}
	switch {
	case required > s.counts.most:
		return &InfeasibleError{Obstacle: TooManyRequired, Count: required, Fewest: fewest}
	case fewest > s.counts.most:
		return &InfeasibleError{Obstacle: TooManySites, Count: sites, Fewest: fewest}
	}
	return nil
}

// stranded lists the switches that no allowed core can serve.
func (s *solver) stranded() []Stranded {
	if s.candidates == len(s.roles) {
		return nil
	}
	allowed := make([]int, 0, s.candidates)
	for v, role := range s.roles {
		if role != Forbidden {
			allowed = append(allowed, v)
		}
	}
	var stranded []Stranded
	core, distance := s.nearest(allowed)
	for v := range s.switches {
		if sw := &s.switches[v]; sw.Weight > 0 && (core[v] == None || distance[v] > sw.Reach) {
			stranded = append(stranded, Stranded{Switch: v, Nearest: core[v], Distance: distance[v]})
		}
	}
	return stranded
}

// coresForSites counts the required cores, the sites that need a core, and the
// fewest cores that satisfy both.
func (s *solver) coresForSites() (required, sites, fewest int) {
	hasCore := make([]bool, len(s.demand))
	for v, role := range s.roles {
		if role == Required {
			required++
			hasCore[s.site[v]] = true
		}
	}
	fewest = required
	for site, demand := range s.demand {
		if demand > 0 {
			sites++
			if !hasCore[site] {
				fewest++
			}
		}
	}
	return required, sites, fewest
}
