using System.Diagnostics.CodeAnalysis;
using System.Diagnostics.Metrics;
using System.Reflection;
using System.Runtime.CompilerServices;
using MOoFA.Archive;
using MOoFA.Kernels;

namespace MOoFA.Solving;

/// <summary>
/// Shortens a process's first run: while the first solver is being built, a spare core readies the code that it will
/// need next. No result depends on it.
/// </summary>
internal static class WarmUp
{
    private static int _hasBegun;

    public static void Begin()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1
            && Interlocked.Exchange(ref _hasBegun, 1) == 0)
        {
            new Thread(Prepare) { IsBackground = true, Name = "MOoFA warm-up" }.UnsafeStart();
        }
    }

    /// <summary>In about the order in which a run gets to them.</summary>
    private static void Prepare()
    {
        OpenPool<double>();
        OpenPool<ulong>();
        OpenPool<uint>();
        new Meter(SolverMetrics.MeterName).Dispose();
        Prepare(typeof(Draws));
        Prepare(typeof(RandomSource));
        Prepare(typeof(HashKernels));
        Prepare(typeof(MoveKernels));
        Prepare(typeof(DistanceKernels));
        Prepare(typeof(DominanceKernels));
        Prepare(typeof(LinearKernels));
        Prepare(typeof(Staircase));
    }

    private static void OpenPool<T>()
        where T : unmanaged
    {
        T[] buffer = Buffers.Borrow<T>([], 1);
        Buffers.GiveBack(ref buffer);
    }

    private static void Prepare(
        [DynamicallyAccessedMembers(
            DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.NonPublicMethods)]
        Type type)
    {
        const BindingFlags Own = BindingFlags.DeclaredOnly | BindingFlags.Static | BindingFlags.Instance
            | BindingFlags.Public | BindingFlags.NonPublic;
        foreach (MethodInfo method in type.GetMethods(Own))
        {
            bool isInlined = (method.MethodImplementationFlags & MethodImplAttributes.AggressiveInlining) != 0;
            if (!isInlined && !method.IsGenericMethod)
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }
}
