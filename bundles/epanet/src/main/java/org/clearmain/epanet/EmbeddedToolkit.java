package org.clearmain.epanet;

import com.dylibso.chicory.runtime.ByteArrayMemory;
import com.dylibso.chicory.runtime.ChicoryInterruptedException;
import com.dylibso.chicory.runtime.ExportFunction;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.wasm.ChicoryException;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.ExportSection;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearmain.epanet.wasm.Epanet;

/** EPANET compiled from WebAssembly to bytecode. Each has a memory of its own, and can reach nothing outside it. */
final class EmbeddedToolkit implements Toolkit {
    static final String VERSION = "2.3.5";

    private static final WasmModule MODULE = Epanet.load();
    private static final Set<String> EXPORTS = exportNames(MODULE.exportSection());

    private final MemoryFiles files = new MemoryFiles();
    private final Map<String, ExportFunction> functions = new HashMap<>();
    private final Instance instance;
    private final Memory memory;
    private final int project;

    /** Where arguments that go by address are laid out. */
    private int scratch;

    private int scratchSize;

    EmbeddedToolkit() {
        instance = Instance.builder(MODULE)
                .withMachineFactory(Epanet::create)
                .withMemoryFactory(ByteArrayMemory::new)
                .withImportValues(new SystemCalls(files).importsOf(MODULE))
                .withStart(false)
                .build();
        memory = instance.memory();
        instance.export("__wasm_call_ctors").apply();
        reserve(1024);
        instance.export("EN_createproject").apply(scratch);
        project = memory.readInt(scratch);
    }

    @Override
    public int call(String function, Object... arguments) {
        try {
            long[] words = lower(arguments);
            long code = functions.computeIfAbsent(function, name -> instance.export("EN_" + name))
                    .apply(words)[0];
            for (int i = 0; i < arguments.length; i++) {
                readBack(arguments[i], (int) words[i + 1]);
            }
            return (int) code;
        } catch (ChicoryInterruptedException e) {
            throw new CancellationException("EPANET was interrupted");
        } catch (ChicoryException e) {
            throw new Breakdown(String.valueOf(e.getMessage()), e);
        }
    }

    @Override
    public boolean has(String function) {
        return EXPORTS.contains("EN_" + function);
    }

    @Override
    public String path(String file) {
        return file;
    }

    @Override
    public void write(String file, byte[] content) {
        files.put(file, content);
    }

    @Override
    public byte[] read(String file) {
        return files.get(file);
    }

    @Override
    public void close() {
        // All that the engine holds is on the Java heap.
    }

    private long[] lower(Object[] arguments) {
        int needed = 0;
        for (Object argument : arguments) {
            needed += room(argument);
        }
        reserve(needed);
        long[] words = new long[arguments.length + 1];
        words[0] = project;
        int address = scratch;
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Double number) {
                words[i + 1] = Double.doubleToRawLongBits(number);
            } else if (arguments[i] instanceof Number number) {
                words[i + 1] = Math.toIntExact(number.longValue());
            } else {
                if (arguments[i] instanceof String text) {
                    memory.writeCString(address, text);
                } else if (arguments[i] instanceof int[] values && values.length == 1) {
                    memory.writeI32(address, values[0]);
                }
                words[i + 1] = address;
                address += room(arguments[i]);
            }
        }
        return words;
    }

    /** Bytes of scratch for an argument, in whole doubles so that all stay aligned. */
    private static int room(Object argument) {
        if (argument instanceof Number) {
            return 0;
        }
        int items = argument instanceof String text ? text.length() + 1 : Array.getLength(argument);
        return Double.BYTES * items;
    }

    private void readBack(Object argument, int address) {
        if (argument instanceof double[] values) {
            Arrays.setAll(values, i -> memory.readDouble(address + Double.BYTES * i));
        } else if (argument instanceof int[] values) {
            Arrays.setAll(values, i -> memory.readInt(address + Integer.BYTES * i));
        } else if (argument instanceof long[] values) {
            // A C long has four bytes here.
            Arrays.setAll(values, i -> memory.readInt(address + Integer.BYTES * i));
        } else if (argument instanceof byte[] values) {
            System.arraycopy(memory.readBytes(address, values.length), 0, values, 0, values.length);
        }
    }

    private void reserve(int bytes) {
        if (bytes > scratchSize) {
            instance.export("free").apply(scratch);
            scratch = (int) instance.export("malloc").apply(bytes)[0];
            scratchSize = bytes;
            if (scratch == 0) {
                throw new Breakdown("out of memory", null);
            }
        }
    }

    private static Set<String> exportNames(ExportSection section) {
        return IntStream.range(0, section.exportCount())
                .mapToObj(i -> section.getExport(i).name())
                .collect(Collectors.toUnmodifiableSet());
    }
}
