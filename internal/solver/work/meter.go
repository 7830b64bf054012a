// Package work counts the steps and the memory of the solver against limits that are the same on every machine.
package work

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/crash"
)

const (
	// Limit is the most steps that one method may take. A step is about one
	// table entry read or written. Counting steps, not seconds, makes a refusal
	// the same on every machine.
	Limit int64 = 5_000_000_000

	// MemoryLimit is the most bytes that any one of the solver's tables may hold.
	MemoryLimit = 512 << 20

	// Lanes is how many goroutines a method may have. Each job goes to a lane by its number alone, and results
	// are taken in order, so the outcome and the count of work are the same on any number of processors.
	Lanes = 2

	// StepsPerJoin is the cost of joining two tables, beside that of their entries.
	StepsPerJoin = 8

	// stepsPerCheck is a few milliseconds of work.
	stepsPerCheck = 1 << 19

	// longTally is some tens of milliseconds of work.
	longTally = 16 * stepsPerCheck
)

// The errors of a [Meter], beside that of its context.
var (
	ErrLimit       = errors.New("work limit reached")
	ErrMemoryLimit = errors.New("memory limit reached")

	// ErrForeseen is an [ErrLimit] that the size of a problem makes plain before the work is done.
	ErrForeseen = fmt.Errorf("%w, as foreseen", ErrLimit)
)

// Status is how far the work has come.
type Status struct {
	Percent int   // of the limit
	Gap     int64 // between the best plan and its bound, in millionths, or NoGap

	Task, Tasks int // where the work has several parts, the one at hand, from 1
}

// NoGap is the gap while there is no plan to compare.
const NoGap = -1

// Progress is told the status every few milliseconds.
// It is called on the goroutine of the caller, and may be nil.
type Progress func(Status)

// Meter counts work. Its first error sticks, so that inner loops only have to
// ask whether to go on.
type Meter struct {
	cancelled func() error
	progress  Progress
	status    Status
	allowance int64
	limit     int64
	spent     int64
	nextCheck int64
	memory    int
	err       error
	curtailed map[int32]bool

	_ CachePadding
}

// CachePadding is for a small value that one goroutine writes to all the time. It keeps
// the next such value, which another may write to, off the same line of the cache.
type CachePadding [128]byte

// NewMeter allows so many steps, and stops when ctx ends.
func NewMeter(ctx context.Context, limit int64, progress Progress) *Meter {
	return &Meter{
		cancelled: ctx.Err,
		progress:  progress,
		status:    Status{Gap: NoGap},
		allowance: limit,
		limit:     limit,
		memory:    MemoryLimit,
	}
}

// LimitMemory lets any one table hold so many bytes, in place of [MemoryLimit].
func (m *Meter) LimitMemory(bytes int) { m.memory = bytes }

// Err is why the work has to stop, or nil.
func (m *Meter) Err() error { return m.err }

// Spent is the steps so far.
func (m *Meter) Spent() int64 { return m.spent }

// Left is the steps that may still be taken.
func (m *Meter) Left() int64 { return m.limit - m.spent }

// Branch makes a meter for at most so many of the steps that are left. It may run on another goroutine.
func (m *Meter) Branch(steps int64) *Meter {
	return &Meter{cancelled: m.cancelled, limit: min(steps, m.Left()), memory: m.memory}
}

// Try gives some work a meter of its own, for at most so many of the steps that are left. If it needs more, only that work stops.
func (m *Meter) Try(steps int64, do func(*Meter)) {
	own := m.Branch(steps)
	own.allowance = max(own.limit, 1)
	do(own)
	if IsLimit(own.err) {
		own.err = nil
	}
	m.Merge(own)
	m.Spend(0)
}

// InLanes does some work in the first of the [Lanes], or in both at once, and reports whether the meter let it finish.
func (m *Meter) InLanes(lanes int, do func(lane int, meter *Meter)) bool {
	second := m.Branch(m.Left())
	var wait crash.Group
	if lanes > 1 {
		wait.Go(func() { do(1, second) })
	}
	do(0, m)
	wait.Wait()
	m.Merge(second)
	return m.Spend(0) // the lanes together may have passed the limit
}

// Merge takes in the steps, the curtailed switches and the error of a branch.
func (m *Meter) Merge(branch *Meter) {
	m.spent += branch.spent
	for v := range branch.curtailed {
		m.Curtail(v)
	}
	if err := cmp.Or(m.err, branch.err); err != nil {
		m.stop(err)
	}
}

// Curtail records that a switch has more equally short pairs of routes than may be tried, so that its price may be too high. The work goes on.
func (m *Meter) Curtail(v int32) {
	if m.curtailed == nil {
		m.curtailed = map[int32]bool{}
	}
	m.curtailed[v] = true
}

// Renumber is for work on switches that go by other numbers outside it. It returns the function that ends that work.
func (m *Meter) Renumber(outside []int32) (end func()) {
	earlier := m.curtailed
	m.curtailed = nil
	return func() {
		inside := m.Curtailed()
		m.curtailed = earlier
		for _, v := range inside {
			m.Curtail(outside[v])
		}
	}
}

// Curtailed lists those switches in ascending order.
func (m *Meter) Curtailed() []int32 { return slices.Sorted(maps.Keys(m.curtailed)) }

// stop keeps an error, and sees to it that the next Spend finds it.
func (m *Meter) stop(err error) {
	m.err = err
	m.nextCheck = 0
}

// Renew starts a new allowance of so many steps, or fewer if the meter was made with fewer. It forgets a limit that was met.
func (m *Meter) Renew(steps int64) {
	m.limit = m.spent + min(steps, m.allowance)
	m.nextCheck = 0
	m.status.Gap = NoGap
	if IsLimit(m.err) {
		m.err = nil
	}
}

// IsLimit reports whether an error is that of a limit on work or memory.
func IsLimit(err error) bool { return errors.Is(err, ErrLimit) || errors.Is(err, ErrMemoryLimit) }

// Foresee reports whether so many more steps are within the limit. If not, the work stops now.
func (m *Meter) Foresee(steps int64) bool {
	if steps > m.Left() && m.err == nil {
		m.stop(ErrForeseen)
	}
	return m.err == nil
}

// SetTask tells progress which of several parts of the work begins.
func (m *Meter) SetTask(task, tasks int) {
	m.status.Task, m.status.Tasks = task, tasks
	m.status.Gap = NoGap
}

// SetGap tells progress how far the best plan is from its bound, in millionths.
func (m *Meter) SetGap(gap int64) { m.status.Gap = gap }

// Spend records work and reports whether more may be done.
func (m *Meter) Spend(steps int) bool {
	m.spent += int64(steps)
	return m.spent < m.nextCheck || m.check()
}

// Collect spends the steps that inner loops have tallied, and clears the tallies.
func (m *Meter) Collect(tallies ...*int) bool {
	for _, tally := range tallies {
		m.spent += int64(*tally)
		*tally = 0
	}
	return m.Spend(0)
}

// Allows reports whether a loop may go on whose tally has yet to be collected. It spends nothing, so asking
// moves no decision that goes by the steps so far. A short tally is always allowed, even once the meter has stopped.
func (m *Meter) Allows(tally int) bool { return tally < longTally || m.allowsLong(tally) }

func (m *Meter) allowsLong(tally int) bool {
	err := cmp.Or(m.err, m.cancelled())
	if err == nil && int64(tally) > m.Left() {
		err = ErrLimit
	}
	if err != nil {
		m.stop(err)
	}
	return err == nil
}

// Scan is the steps of searching a list. That of a short one is a part of the steps that call for it.
func Scan(entries int) int {
	const block, entriesPerStep = 4096, 8
	return entries / block * (block / entriesPerStep)
}

func (m *Meter) check() bool {
	if m.err == nil {
		m.err = m.cancelled()
	}
	if m.err == nil && m.spent > m.limit {
		m.err = ErrLimit
	}
	if m.err != nil {
		return false
	}
	if m.progress != nil {
		m.status.Percent = int(100 - 100*(m.limit-m.spent)/m.allowance)
		m.progress(m.status)
	}
	m.nextCheck = m.spent + stepsPerCheck
	return true
}

// Hold reports whether a table of so many entries may be kept.
func (m *Meter) Hold(entries, bytesEach int) bool {
	if entries > m.memory/bytesEach && m.err == nil {
		m.stop(ErrMemoryLimit)
	}
	return m.err == nil
}
