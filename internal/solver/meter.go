package solver

import "context"

const (
	// WorkLimit is the most steps that one call may take. A step is about one
	// table entry read or written. Counting steps, not seconds, makes a refusal
	// the same on every machine.
	WorkLimit int64 = 5_000_000_000

	// MemoryLimit is the most bytes that any one of the solver's tables may hold.
	MemoryLimit = 512 << 20

	// stepsPerCheck is a few milliseconds of work.
	stepsPerCheck = 1 << 19
)

// Progress is told, every few milliseconds, how many steps have been taken.
// It is called on the goroutine of the caller, and may be nil.
type Progress func(steps int64)

// meter counts work. Its first error sticks, so that inner loops only have to
// ask whether to go on.
type meter struct {
	cancelled func() error
	progress  Progress
	limit     int64
	spent     int64
	nextCheck int64
	err       error
}

func newMeter(ctx context.Context, progress Progress) *meter {
	return &meter{cancelled: ctx.Err, progress: progress, limit: WorkLimit}
}

// spend records work and reports whether more may be done.
func (m *meter) spend(steps int) bool {
	m.spent += int64(steps)
	return m.spent < m.nextCheck || m.check()
}

func (m *meter) check() bool {
	if m.err == nil {
		m.err = m.cancelled()
	}
	if m.err == nil && m.spent > m.limit {
		m.err = ErrWorkLimit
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

// hold reports whether a table of so many entries may be kept.
func (m *meter) hold(entries, bytesEach int) bool {
	if entries > MemoryLimit/bytesEach && m.err == nil {
		m.err, m.nextCheck = ErrMemoryLimit, 0
	}
	return m.err == nil
}
