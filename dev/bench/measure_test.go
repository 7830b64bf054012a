package bench

import (
	"bytes"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
)

// rig is an installed coreplan, and a folder for its inputs.
type rig struct {
	*testenv.Sandbox
	dir string
}

func newRig(b *testing.B) rig {
	b.Helper()
	return rig{testenv.Installed(b), b.TempDir()}
}

// result is the median time of a few runs, and what the last one did.
type result struct {
	took           time.Duration
	stdout, stderr string
	status         int
}

// median repeats work up to seven times, or until that has taken three seconds.
func median(work func()) time.Duration {
	var times []time.Duration
	for begun := time.Now(); len(times) < 7 && time.Since(begun) < 3*time.Second; {
		start := time.Now()
		work()
		times = append(times, time.Since(start))
	}
	slices.Sort(times)
	return times[len(times)/2]
}

func (r rig) write(b *testing.B, name string, content []byte) {
	b.Helper()
	if err := os.WriteFile(filepath.Join(r.dir, name), content, 0o644); err != nil {
		b.Fatal(err)
	}
}

func (r rig) once(b *testing.B, program string, args ...string) result {
	b.Helper()
	var stdout, stderr bytes.Buffer
	command := r.Command(b, r.dir, program, args...)
	command.Stdout, command.Stderr = &stdout, &stderr
	err := command.Run()
	if command.ProcessState == nil {
		b.Fatal(err)
	}
	return result{stdout: stdout.String(), stderr: stderr.String(), status: command.ProcessState.ExitCode()}
}

func (r rig) timed(b *testing.B, program string, args ...string) (last result) {
	b.Helper()
	took := median(func() { last = r.once(b, program, args...) })
	last.took = took
	return last
}

func (r rig) coreplan() string { return filepath.Join(r.Home, "bin", "coreplan") }

// attempt runs the command on input, and reports its time and peak memory. Memory
// needs GNU time: a child's own figure would start from this process's peak.
func (r rig) attempt(b *testing.B, input []byte, args string) result {
	b.Helper()
	r.write(b, "input", input)
	words := append([]string{r.coreplan()}, append(strings.Fields(args), "input")...)
	if _, err := os.Stat("/usr/bin/time"); err == nil {
		lines := strings.Fields(r.once(b, "/usr/bin/time", append([]string{"-f", "%M"}, words...)...).stderr)
		if kilobytes, err := strconv.Atoi(lines[len(lines)-1]); err == nil {
			b.ReportMetric(float64(kilobytes)/1024, "MB")
		}
	}
	run := r.timed(b, words[0], words[1:]...)
	report(b, run.took, "ms")
	return run
}

// solve is attempt for a network that must have a result.
func (r rig) solve(b *testing.B, p problem.Problem, args string) result {
	b.Helper()
	return r.mustSucceed(b, netgen.Numeric(p), args)
}

func (r rig) mustSucceed(b *testing.B, input []byte, args string) result {
	b.Helper()
	run := r.attempt(b, input, args)
	if run.status != 0 {
		b.Fatal(run.stderr)
	}
	return run
}

func (r result) cost() string { return strings.Fields(r.stdout)[0] }

func report(b *testing.B, took time.Duration, unit string) {
	b.Helper()
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(took.Seconds()*1000, unit)
}

// reportMean reports the geometric mean of what compare returned.
func reportMean(b *testing.B, ratios []float64) {
	b.Helper()
	product := 1.0
	for _, ratio := range ratios {
		product *= ratio
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(math.Pow(product, 1/float64(len(ratios))), "times-faster")
}

// The exit statuses of the command, beside 0.
const (
	failed = 1
	noPlan = 3
)

// isRefusal is false for a plan or the proof that there is none, and ends the benchmark at any error but a limit.
func (r result) isRefusal(b *testing.B) bool {
	b.Helper()
	if r.status == 0 || r.status == noPlan {
		return false
	}
	if r.status != failed || !strings.Contains(r.stderr, " limit of ") {
		b.Fatal(r.stderr)
	}
	b.ReportMetric(1, "refused")
	return true
}

// compare reports a baseline and how many times slower it is.
func compare(b *testing.B, own, baseline time.Duration) float64 {
	b.Helper()
	report(b, baseline, "baseline-ms")
	ratio := baseline.Seconds() / own.Seconds()
	b.ReportMetric(ratio, "times-faster")
	return ratio
}
