using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Tests.Copies;

public sealed class ThrownErrorTests
{
    [Fact]
    public void The_frameworks_exceptions_keep_their_type_message_and_details()
    {
        Exception[] originals =
        [
            new ArgumentOutOfRangeException("depth", 3.5, "Too deep."), new FileNotFoundException("Gone.", "mesh.dat"),
            new DivideByZeroException(), new OperationCanceledException(),
            new InvalidOperationException { Data = { ["step"] = 4 } },
        ];

        Assert.All(originals, original =>
        {
            Exception copy = Copy(original);
            Assert.IsType(original.GetType(), copy);
            Assert.Equal((original.ToString(), original.HResult, original.Data["step"]),
                (copy.ToString(), copy.HResult, copy.Data["step"]));
        });
    }

    [Fact]
    public void An_exception_that_cannot_be_rebuilt_keeps_its_name_message_and_cause()
    {
        var original = new MeshException(3, new TimeoutException()) { Data = { ["log"] = Stream.Null } };

        var copy = Assert.IsType<RemoteEvaluationException>(Copy(original));

        Assert.Equal(typeof(MeshException).FullName, copy.TypeName);
        Assert.EndsWith("Cell 3 is inverted.", copy.Message);
        Assert.IsType<TimeoutException>(copy.InnerException);
    }

    [Fact]
    public void An_exception_of_a_type_that_the_caller_lacks_keeps_its_name()
    {
        ThrownError sent = ThrownError.From(new MeshException(3)) with { TypeName = "Fem.Diverged", AssemblyName = "Fem" };

        Assert.Equal("Fem.Diverged: Cell 3 is inverted.", sent.ToException(typeof(MeshException).Assembly).Message);
    }

    private static Exception Copy(Exception exception) =>
        ThrownError.From(exception).ToException(typeof(MeshException).Assembly);
}
