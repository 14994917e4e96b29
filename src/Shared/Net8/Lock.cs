namespace System.Threading;

/// <summary>Stands in for the lock of .NET 9, which the compiler knows by its name.</summary>
internal sealed class Lock
{
    private readonly object _monitor = new();

    public Scope EnterScope()
    {
        Monitor.Enter(_monitor);
        return new Scope(_monitor);
    }

    public ref struct Scope(object monitor)
    {
        private object? _monitor = monitor;

        public void Dispose()
        {
            if (_monitor is not null)
            {
                Monitor.Exit(_monitor);
                _monitor = null;
            }
        }
    }
}
