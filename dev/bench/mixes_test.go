package bench

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"terraform-provider-coreplan/dev/netgen"
)

var mixSeed = flag.Uint64("mix-seed", rand.Uint64N(1_000_000), "repeats a run of BenchmarkMixes")

// drawRules takes one of each of some choices.
func drawRules(r *rand.Rand) (rules netgen.Rules) {
	for _, choice := range [][]netgen.Rules{
		{0, netgen.Cheap},
		{0, netgen.Models, netgen.Loads},
		{0, 0, netgen.Cables},
		{0, netgen.Dual, netgen.Dual, netgen.AllDual},
		{0, netgen.Trunks, netgen.Trunks},
		{0, netgen.Diverse},
		{0, 0, 0, netgen.Reach},
		{0, netgen.Digs, netgen.Shared},
	} {
		rules |= choice[r.IntN(len(choice))]
	}
	return rules
}

// BenchmarkMixes draws its networks and their rules afresh, so that nothing can be tuned to them. It reports how many get a plan, or a
// proof that there is none, in time. Half of them are planned twice: first without second cables, and then on what that has built.
func BenchmarkMixes(b *testing.B) {
	const networks, limit = 100, 5 * time.Second
	r := newRig(b)
	for _, tolerance := range []string{"0.03", "0.1"} {
		b.Run(tolerance, func(b *testing.B) {
			random := rand.New(rand.NewPCG(*mixSeed, 0))
			inTime := 0
			for range networks {
				n, rules, seed := 50+random.IntN(101), drawRules(random), random.Uint64N(1_000_000)
				site := func(rules netgen.Rules) []byte { return netgen.NewSite(netgen.Backbone, n, n/5, rules, seed).YAML(nil) }
				args := "solve input --cost-tolerance " + tolerance
				if random.IntN(2) == 0 {
					r.write(b, "input", site(rules&^(netgen.Dual|netgen.AllDual)))
					built := r.once(b, r.coreplan(), "solve", "input", "--cost-tolerance=0.5", "--output=as-built")
					r.write(b, "built.json", []byte(built.stdout))
					args += strings.Repeat(" --built-plan built.json", min(len(built.stdout), 1))
				}
				r.write(b, "input", site(rules))
				if r.endsWithin(b, limit, args) {
					inTime++
				} else {
					b.Logf("-mix-seed %d: %d switches, %s, seed %d: %s", *mixSeed, n, rules, seed, args)
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(100*float64(inTime)/networks, "percent")
		})
	}
}

// endsWithin reports whether the command gives a plan, or a proof that there is none, in some time.
func (r rig) endsWithin(b *testing.B, limit time.Duration, args string) bool {
	b.Helper()
	command := r.Command(b, r.dir, r.coreplan(), strings.Fields(args)...)
	if err := command.Start(); err != nil {
		b.Fatal(err)
	}
	timer := time.AfterFunc(limit, func() { _ = command.Process.Kill() }) // it may have just ended
	defer timer.Stop()
	err := command.Wait()
	return err == nil || command.ProcessState.ExitCode() == noPlan
}
