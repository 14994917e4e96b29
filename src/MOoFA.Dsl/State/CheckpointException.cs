namespace MOoFA;

/// <summary>What is wrong with a checkpoint.</summary>
public enum CheckpointFault
{
    /// <summary>It is some other kind of file.</summary>
    NotACheckpoint,

    /// <summary>It ends too early.</summary>
    Truncated,

    /// <summary>It fails its checksum, or holds impossible values.</summary>
    Corrupt,

    /// <summary>A later release wrote it.</summary>
    NewerVersion,

    /// <summary>It belongs to a problem with another name or other declarations.</summary>
    OtherProblem,

    /// <summary>It was written with another algorithm, population size or seed.</summary>
    OtherOptions,

    /// <summary>Another solver, whose run has not stopped, is saving to it.</summary>
    InUse,
}

/// <summary>A checkpoint cannot be used. The file and the solver are left as they were.</summary>
public sealed class CheckpointException : IOException
{
    internal CheckpointException(CheckpointFault fault, string message)
        : base(message) => Fault = fault;

    /// <summary>What is wrong with it.</summary>
    public CheckpointFault Fault { get; }
}
