// Plans afresh in every frame, within a slice of time, and starts each plan from the last one.
using System.Numerics;
using MOoFA;

const int MostFrames = 300;
TimeSpan slice = TimeSpan.FromMilliseconds(2);

var world = new World(Drone: new(0, 0), Goal: new(20, 0), Guard: new(10, 4), GuardVelocity: new(0, -0.1f));
var solver = Route.CreateSolver(world, new SolverOptions { MaxEvaluations = 2000, MaxFrontSize = 50 });

Console.WriteLine("Frame       x       y  To guard  Evaluations  Bytes allocated");
for (int frame = 0; frame < MostFrames; frame++)
{
    long allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
    solver.Reset(world, seed: frame, startFromFront: true);
    solver.Step(slice);
    Route.Solution plan = solver.Front.ByWeights(3, 1);
    long allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;

    world = world with
    {
        Drone = world.Drone + (plan.Safe ? Route.Velocity(plan.Headings[0], plan.Speed) : Vector2.Zero),
        Guard = world.Guard + world.GuardVelocity,
        GuardVelocity = Math.Abs(world.Guard.Y) > 8 ? new(0, -0.1f * Math.Sign(world.Guard.Y)) : world.GuardVelocity,
    };

    if (frame % 10 == 0)
    {
        Console.WriteLine(
            $"{frame,5} {world.Drone.X,7:F2} {world.Drone.Y,7:F2} {Vector2.Distance(world.Drone, world.Guard),9:F2} "
            + $"{solver.Progress.Evaluations,12:N0} {allocated,16:N0}");
    }

    if (Vector2.Distance(world.Drone, world.Goal) < 0.5)
    {
        Console.WriteLine($"Arrived in frame {frame}.");
        return 0;
    }
}

Console.WriteLine($"Not there after {MostFrames} frames.");
return 1;
