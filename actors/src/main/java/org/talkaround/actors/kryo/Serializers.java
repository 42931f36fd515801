package org.talkaround.actors.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageLite;
import org.talkaround.core.Frame;
import org.talkaround.protocol.handset.Occurrence;
import org.talkaround.radio.Transmission;
import org.talkaround.results.Distribution;

/** Hand-written forms: for what is sent in every window, and for classes that bring an encoding of their own. */
final class Serializers {
    private Serializers() {}

    private static void writeBytes(Output out, byte[] bytes) {
        out.writeVarInt(bytes.length, true);
        out.writeBytes(bytes);
    }

    private static byte[] readBytes(Input in) {
        return in.readBytes(in.readVarInt(true));
    }

    static final class OfTransmission extends Serializer<Transmission> {
        private final OfFrame frames = new OfFrame();

        @Override
        public void write(Kryo kryo, Output out, Transmission transmission) {
            frames.write(kryo, out, transmission.frame());
            out.writeVarInt(transmission.slot(), true);
            out.writeVarInt(transmission.subchannel(), true);
            out.writeVarInt(transmission.width(), true);
            out.writeDouble(transmission.x());
            out.writeDouble(transmission.y());
            out.writeDouble(transmission.z());
        }

        @Override
        public Transmission read(Kryo kryo, Input in, Class<? extends Transmission> type) {
            return new Transmission(
                    frames.read(kryo, in, Frame.class),
                    in.readVarInt(true),
                    in.readVarInt(true),
                    in.readVarInt(true),
                    in.readDouble(),
                    in.readDouble(),
                    in.readDouble());
        }
    }

    static final class OfFrame extends Serializer<Frame> {
        @Override
        public void write(Kryo kryo, Output out, Frame frame) {
            out.writeVarInt(frame.sender(), true);
            out.writeVarInt(frame.address(), false);
            out.writeVarInt(frame.type(), true);
            writeBytes(out, frame.payload());
            out.writeVarInt(frame.sizeBytes(), true);
            out.writeVarLong(frame.bornUs(), true);
        }

        @Override
        public Frame read(Kryo kryo, Input in, Class<? extends Frame> type) {
            return new Frame(
                    in.readVarInt(true),
                    in.readVarInt(false),
                    in.readVarInt(true),
                    readBytes(in),
                    in.readVarInt(true),
                    in.readVarLong(true));
        }
    }

    static final class OfVoice extends Serializer<Occurrence.Voice> {
        @Override
        public void write(Kryo kryo, Output out, Occurrence.Voice voice) {
            out.writeVarLong(voice.atUs(), true);
            out.writeVarInt(voice.ue(), true);
            out.writeVarInt(voice.group(), true);
        }

        @Override
        public Occurrence.Voice read(Kryo kryo, Input in, Class<? extends Occurrence.Voice> type) {
            return new Occurrence.Voice(in.readVarLong(true), in.readVarInt(true), in.readVarInt(true));
        }
    }

    static final class OfDistribution extends Serializer<Distribution> {
        @Override
        public void write(Kryo kryo, Output out, Distribution distribution) {
            writeBytes(out, distribution.toBytes());
        }

        @Override
        public Distribution read(Kryo kryo, Input in, Class<? extends Distribution> type) {
            return Distribution.fromBytes(readBytes(in));
        }
    }

    static final class OfProtobuf extends Serializer<MessageLite> {
        @Override
        public void write(Kryo kryo, Output out, MessageLite message) {
            writeBytes(out, message.toByteArray());
        }

        @Override
        public MessageLite read(Kryo kryo, Input in, Class<? extends MessageLite> type) {
            try {
                MessageLite prototype =
                        (MessageLite) type.getMethod("getDefaultInstance").invoke(null);
                return prototype.getParserForType().parseFrom(readBytes(in));
            } catch (ReflectiveOperationException | InvalidProtocolBufferException e) {
                throw new KryoException(e);
            }
        }
    }
}
