package work

import (
	"context"
	"errors"
	"fmt"
	"math"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
)

// A call is made on a meter, and reports whether the work may go on.
type call func(*Meter) bool

func spend(steps int) call     { return func(m *Meter) bool { return m.Spend(steps) } }
func foresee(steps int64) call { return func(m *Meter) bool { return m.Foresee(steps) } }
func hold(words int) call      { return func(m *Meter) bool { return m.Hold(words, 8) } }

func renew(steps int64) call {
	return func(m *Meter) bool {
		m.Renew(steps)
		return m.Err() == nil
	}
}

func try(steps int64, inner call) call {
	return func(m *Meter) bool {
		m.Try(steps, func(own *Meter) { inner(own) })
		return m.Err() == nil
	}
}

func merge(steps int64, inner call) call {
	return func(m *Meter) bool {
		branch := m.Branch(steps)
		inner(branch)
		m.Merge(branch)
		return m.Spend(0)
	}
}

func TestAMeterOfAHundredSteps(t *testing.T) {
	t.Parallel()
	const most = MemoryLimit / 8
	for name, c := range map[string]struct {
		calls       []call
		spent, left int64
		err         error
	}{
		"all may be spent":               {[]call{spend(60), spend(40)}, 100, 0, nil},
		"but no more":                    {[]call{spend(101)}, 101, -1, ErrLimit},
		"a check finds small steps":      {[]call{spend(60), spend(41), spend(stepsPerCheck)}, 101 + stepsPerCheck, -1 - stepsPerCheck, ErrLimit},
		"foreseeing takes no steps":      {[]call{spend(60), foresee(40)}, 60, 40, nil},
		"too much is foreseen":           {[]call{spend(60), foresee(41)}, 60, 40, ErrForeseen},
		"each table may fill the memory": {[]call{hold(most), hold(most)}, 0, 100, nil},
		"a table is too large":           {[]call{hold(most + 1)}, 0, 100, ErrMemoryLimit},
		"its size would overflow":        {[]call{hold(math.MaxInt)}, 0, 100, ErrMemoryLimit},

		"the next step finds an error": {[]call{spend(1), hold(most + 1), spend(1)}, 2, 98, ErrMemoryLimit},
		"the limit on memory sticks":   {[]call{hold(most + 1), spend(101), foresee(1)}, 101, -1, ErrMemoryLimit},
		"the limit on work sticks":     {[]call{spend(101), merge(0, hold(most+1)), hold(most + 1)}, 101, -1, ErrLimit},

		"a branch's steps count":      {[]call{spend(10), merge(30, spend(30))}, 40, 60, nil},
		"a branch's limit stops all":  {[]call{spend(10), merge(30, spend(31))}, 41, 59, ErrLimit},
		"a branch has what is left":   {[]call{spend(90), merge(30, foresee(11))}, 90, 10, ErrForeseen},
		"a try's limit stops only it": {[]call{try(30, spend(31))}, 31, 69, nil},
		"and so does its table":       {[]call{try(30, hold(most+1))}, 0, 100, nil},
		"a try may use up the whole":  {[]call{try(200, spend(101))}, 101, -1, ErrLimit},

		"renewal forgets the work":   {[]call{spend(101), renew(30)}, 101, 30, nil},
		"renewal forgets the memory": {[]call{hold(most + 1), renew(30)}, 0, 30, nil},
		"renewal gives at most 100":  {[]call{spend(60), renew(200)}, 60, 100, nil},
		"the new limit holds":        {[]call{spend(1), renew(30), spend(31)}, 32, -1, ErrLimit},
	} {
		m := NewMeter(t.Context(), 100, nil)
		var goesOn bool
		for _, do := range c.calls {
			goesOn = do(m)
		}
		got := fmt.Sprint(goesOn, m.Spent(), m.Left(), m.Err())
		want := fmt.Sprint(c.err == nil, c.spent, c.left, c.err)
		if got != want {
			t.Errorf("%s: got %s; want %s", name, got, want)
		}
	}
}

func TestNothingForgetsThatTheContextEnded(t *testing.T) {
	t.Parallel()
	for name, do := range map[string]call{
		"steps":    spend(stepsPerCheck),
		"a branch": merge(10, spend(1)),
		"a try":    try(10, spend(1)),
	} {
		ctx, cancel := context.WithCancel(t.Context())
		m := NewMeter(ctx, Limit, nil)
		m.Spend(1)
		cancel()
		goesOn := do(m)
		m.Renew(Limit)
		if goesOn || !errors.Is(m.Err(), context.Canceled) {
			t.Errorf("%s: got %t, %v", name, goesOn, m.Err())
		}
	}
}

func TestIsLimit(t *testing.T) {
	t.Parallel()
	for err, want := range map[error]bool{ErrLimit: true, ErrForeseen: true, ErrMemoryLimit: true, context.Canceled: false, nil: false} {
		testenv.MustEqual(t, fmt.Sprint(err), want, IsLimit(err), nil)
	}
}

func TestCurtailedSwitchesAreGatheredFromBranches(t *testing.T) {
	t.Parallel()
	m := NewMeter(t.Context(), 100, nil)
	m.Curtail(7)
	m.Curtail(2)
	m.Try(10, func(own *Meter) {
		own.Curtail(7)
		own.Curtail(5)
	})
	testenv.MustEqual(t, "the switches", []int32{2, 5, 7}, m.Curtailed(), m.Err())
}

func TestProgress(t *testing.T) {
	t.Parallel()
	const tenth = stepsPerCheck
	var told []Status
	m := NewMeter(t.Context(), 10*tenth, func(s Status) { told = append(told, s) })
	m.Spend(tenth)
	m.SetGap(500)
	m.Spend(tenth - 1) // too soon to tell
	m.Spend(1)
	m.Branch(tenth).Spend(tenth) // which may be on another goroutine
	m.SetTask(1, 2)
	m.Spend(tenth)
	m.SetGap(400)
	m.Renew(10 * tenth)
	m.Spend(tenth)
	testenv.MustEqual(t, "the statuses", []Status{
		{Percent: 10, Gap: NoGap},
		{Percent: 20, Gap: 500},
		{Percent: 30, Gap: NoGap, Task: 1, Tasks: 2},
		{Percent: 10, Gap: NoGap, Task: 1, Tasks: 2},
	}, told, m.Err())
}
