// Package work counts the steps and the memory of the solver against limits that are the same on every machine.
package work

import (
	"cmp"
	"context"
	"errors"
)

const (
	// Limit is the most steps that one call may take. A step is about one
	// table entry read or written. Counting steps, not seconds, makes a refusal
	// the same on every machine.
	Limit int64 = 5_000_000_000

	// MemoryLimit is the most bytes that any one of the solver's tables may hold.
	MemoryLimit = 512 << 20

	// StepsPerJoin is the cost of joining two tables, beside that of their entries.
	StepsPerJoin = 8

	// stepsPerCheck is a few milliseconds of work.
	stepsPerCheck = 1 << 19
)

// The errors of a [Meter], beside that of its context.
var (
	ErrLimit       = errors.New("work limit reached")
	ErrMemoryLimit = errors.New("memory limit reached")
)

// Progress is told, every few milliseconds, how many steps have been taken.
// It is called on the goroutine of the caller, and may be nil.
type Progress func(steps int64)

// Meter counts work. Its first error sticks, so that inner loops only have to
// ask whether to go on.
type Meter struct {
	cancelled func() error
	progress  Progress
	limit     int64
	spent     int64
	nextCheck int64
	err       error
}

// NewMeter allows so many steps, and stops when ctx ends.
func NewMeter(ctx context.Context, limit int64, progress Progress) *Meter {
	return &Meter{cancelled: ctx.Err, progress: progress, limit: limit}
}

// Err is why the work has to stop, or nil.
func (m *Meter) Err() error { return m.err }

// Branch makes a meter for at most so many of the steps that are left. It may run on another goroutine.
func (m *Meter) Branch(steps int64) *Meter {
	return &Meter{cancelled: m.cancelled, limit: min(steps, m.limit-m.spent)}
}

// Merge takes in the steps and the error of a branch.
func (m *Meter) Merge(branch *Meter) {
	m.spent, m.err = m.spent+branch.spent, cmp.Or(m.err, branch.err)
}

// Narrow allows at most so many more steps.
func (m *Meter) Narrow(steps int64) (restore func()) {
	limit := m.limit
	m.limit = min(limit, m.spent+steps)
	return func() { m.limit = limit }
}

// Spend records work and reports whether more may be done.
func (m *Meter) Spend(steps int) bool {
	m.spent += int64(steps)
	return m.spent < m.nextCheck || m.check()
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
		m.progress(m.spent)
	}
	m.nextCheck = m.spent + stepsPerCheck
	return true
}

// Hold reports whether a table of so many entries may be kept.
func (m *Meter) Hold(entries, bytesEach int) bool {
	if entries > MemoryLimit/bytesEach && m.err == nil {
		m.err, m.nextCheck = ErrMemoryLimit, 0
	}
	return m.err == nil
}
