// Package placement is what the provider and the command both call: a topology
// and its settings go in, and a named plan comes out.
package placement

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/format"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/load"
)

// Request is a topology, and the settings that win over its own.
type Request struct {
	Source    format.Source
	Arguments *document.Node // a map of settings, or nil

	// Warn gets each warning, and Progress a line of text every half second. Both
	// are called on the caller's goroutine, and may be nil.
	Warn     func(document.Problem)
	Progress func(status string)
}

// Validate checks a request without planning. Its error is a
// [*document.InputError], [load.ErrUnknown] or that of ctx.
func Validate(ctx context.Context, r Request) (*topology.Network, error) {
	return run(ctx, r, func(m *model, _ *work.Meter) (*topology.Network, error) {
		return m.Network, m.explain(solver.Check(m.problem))
	})
}

// Solve returns the optimal plan. Beside the errors of [Validate], it may give
// a [*NoPlanError] or a [*LimitError].
func Solve(ctx context.Context, r Request) (*Plan, error) {
	return run(ctx, r, func(m *model, meter *work.Meter) (*Plan, error) {
		plan, err := solver.Solve(m.problem, meter)
		if err != nil {
			return nil, m.explain(err)
		}
		return m.name(plan), nil
	})
}

// Curve returns the least cost for each number of cores that has a plan. Its
// errors are those of [Solve].
func Curve(ctx context.Context, r Request) ([]Point, error) {
	return run(ctx, r, func(m *model, meter *work.Meter) ([]Point, error) {
		if err := r.checkCurve(m.Network); err != nil {
			return nil, err
		}
		curve, err := solver.Curve(m.problem, meter)
		points := make([]Point, len(curve))
		for i, point := range curve {
			points[i] = Point{CoreCount: point.Cores, TotalCost: m.money(point.Cost)}
		}
		return points, m.explain(err)
	})
}

// ValidateCurve is [Validate] for a request to [Curve].
func ValidateCurve(ctx context.Context, r Request) (*topology.Network, error) {
	network, err := Validate(ctx, r)
	if err != nil {
		return nil, err
	}
	return network, r.checkCurve(network)
}

func (r Request) checkCurve(network *topology.Network) error {
	if network.MaxCores == topology.NoLimit {
		return document.Errorf(r.Source.Origin.Place(), "a cost curve needs max_cores. Set it to the most cores that you would consider, as in %s.", field.MaxCores.SetTo("10"))
	}
	return nil
}

const progressInterval = 500 * time.Millisecond

// run loads the topology and does the work on another goroutine, so that it can
// report progress, and can return at once when ctx ends even while a parser that
// knows no context is busy.
func run[T any](ctx context.Context, r Request, task func(*model, *work.Meter) (T, error)) (T, error) {
	var (
		result   T
		warnings []document.Problem
		steps    atomic.Int64 // -1 while reading
		done     = make(chan error, 1)
	)
	steps.Store(-1)
	go func() {
		network, found, err := load.Network(r.Source, r.Arguments)
		if warnings = found; err == nil {
			steps.Store(0)
			m, meter := newModel(network), work.NewMeter(ctx, work.Limit, steps.Store)
			if result, err = task(m, meter); errors.Is(err, problem.ErrOverflow) {
				if m, found, err = m.rounded(); err == nil {
					warnings = append(warnings, found...)
					result, err = task(m, meter)
				}
			}
		}
		done <- err
	}()

	start, ticker := time.Now(), time.NewTicker(progressInterval)
	defer ticker.Stop()
	for {
		select {
		case err := <-done:
			for i := 0; i < len(warnings) && r.Warn != nil; i++ {
				r.Warn(warnings[i])
			}
			return result, err
		case <-ctx.Done():
			var none T
			return none, ctx.Err()
		case <-ticker.C:
			if r.Progress != nil {
				r.Progress(status(steps.Load(), time.Since(start)))
			}
		}
	}
}

func status(steps int64, elapsed time.Duration) string {
	if steps < 0 {
		return fmt.Sprintf("reading the topology (%.1f s)", elapsed.Seconds())
	}
	return fmt.Sprintf("planning (%.1f s, %d%% of the work limit)", elapsed.Seconds(), 100*steps/work.Limit)
}
