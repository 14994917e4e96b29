namespace System;

/// <summary>Stands in for the operations of .NET 10 that leave NaN and overflow to the processor.</summary>
internal static class NativeNumbers
{
    extension(float)
    {
        public static float MinNative(float x, float y) => x < y ? x : y;
    }

    extension(double)
    {
        public static double MinNative(double x, double y) => x < y ? x : y;

        public static double MaxNative(double x, double y) => x > y ? x : y;

        public static T ConvertToIntegerNative<T>(double value)
            where T : Numerics.IBinaryInteger<T> => T.CreateTruncating((long)value);
    }
}
