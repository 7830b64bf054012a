package placement

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"terraform-provider-coreplan/internal/crash"
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/scaling"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
	"terraform-provider-coreplan/internal/topology/format"
	"terraform-provider-coreplan/internal/topology/load"
)

// Request is a topology, and the settings that win over its own.
type Request struct {
	Sources   []format.Source // at least one
	Arguments *document.Node  // a map of settings, or nil

	Explain  bool // a plan gets its alternatives
	Thorough bool // Validate looks for lines that cross, too
	Mapped   bool // every switch needs its coordinates

	// Warn gets the warnings that people are shown, and Progress a line of text every half second.
	// Both are called on the caller's goroutine, and may be nil.
	Warn     func(document.Warning)
	Progress func(status string)
}

const progressInterval = 500 * time.Millisecond

// task is the work on an instance. It may warn of its result.
type task[T any] func(*scaling.Instance, *work.Meter, *document.Report) (T, error)

// perform loads the topology and does the work, on a rounded instance if the exact one could overflow.
func (t task[T]) perform(ctx context.Context, r Request, report *document.Report, progress func(work.Status)) (none T, _ error) {
	network, loaded, err := load.Network(r.Sources, r.Arguments)
	*report = loaded
	if err != nil {
		return none, err
	}
	if r.Mapped && network.Unplaced != nil {
		return none, network.Unplaced
	}
	if err := scaling.CheckLoads(network); err != nil {
		return none, err
	}
	progress(work.Status{Gap: work.NoGap})
	in := scaling.New(network)
	if err := report.Refusal(); err != nil {
		return none, err
	}
	meter := work.NewMeter(ctx, work.Limit, progress)
	result, err := t(in, meter, report)
	if errors.Is(err, problem.ErrOverflow) {
		in, err = in.Rounded(report)
		if err != nil {
			return none, err
		}
		result, err = t(in, meter, report)
	}
	if err != nil {
		return none, blameHeadroom(in, meter, blameFullLinks(in, meter, err))
	}
	return result, report.Refusal()
}

// run performs a task on another goroutine, so that it can report progress, and can
// return at once when ctx ends even while a parser that knows no context is busy.
func run[T any](ctx context.Context, r Request, t task[T]) (T, error) {
	var (
		result T
		report document.Report
		latest atomic.Pointer[work.Status] // nil while reading
		done   = make(chan error, 1)
	)
	go func() {
		var err error
		result, err = crash.Guard(func() (T, error) {
			return t.perform(ctx, r, &report, func(s work.Status) { latest.Store(&s) })
		})
		done <- err
	}()

	start := time.Now()
	ticker := time.NewTicker(progressInterval)
	defer ticker.Stop()
	for {
		select {
		case err := <-done:
			if r.Warn != nil && !errors.As(err, new(*document.StrictError)) {
				for _, w := range report.Warnings().Shown() {
					r.Warn(w)
				}
			}
			return result, err
		case <-ctx.Done():
			var none T
			return none, ctx.Err()
		case <-ticker.C:
			if r.Progress != nil {
				r.Progress(status(latest.Load(), time.Since(start)))
			}
		}
	}
}

func status(s *work.Status, elapsed time.Duration) string {
	switch {
	case s == nil:
		return fmt.Sprintf("reading the topology (%.1f s)", elapsed.Seconds())
	case s.Tasks > 0:
		return fmt.Sprintf("explaining (%.1f s, %d%% of the work limit): alternative %d of %d", elapsed.Seconds(), s.Percent, s.Task, s.Tasks)
	case s.Gap == work.NoGap:
		return fmt.Sprintf("planning (%.1f s, %d%% of the work limit)", elapsed.Seconds(), s.Percent)
	}
	return fmt.Sprintf("planning (%.1f s, %d%% of the work limit): the best plan so far is within %s%% of the bound", elapsed.Seconds(), s.Percent, decimal.New(s.Gap, 4))
}
